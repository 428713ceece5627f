import { existsSync, readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type { TlsArguments } from '../arguments/arguments.js';
import { UsageError } from '../arguments/usage-error.js';
import { loadBuiltin } from './builtins.js';

export type TlsOptions = Pick<ConnectionOptions, 'secureContext' | 'rejectUnauthorized'>;

/** Turns curl's TLS flags into Node's options. It reads their files, so a wrong one is found before any request. */
export function tlsOptions({ caFile, cert, keyFile, isInsecure }: TlsArguments): TlsOptions {
  const options = isInsecure ? { rejectUnauthorized: false } : {};
  if (keyFile !== undefined && cert === undefined) throw new UsageError('--key needs --cert');
  if (caFile === undefined && cert === undefined) return options;
  const ca = caFile === undefined ? undefined : readPem('--cacert', caFile, 'CERTIFICATE');
  const identity = cert === undefined ? undefined : readIdentity(cert, keyFile);
  try {
    // As in curl, an intermediate certificate in --cacert is enough.
    const settings = { ca, ...identity, allowPartialTrustChain: ca !== undefined };
    return { ...options, secureContext: loadBuiltin('node:tls').createSecureContext(settings) };
  } catch (cause) {
    const { reason, message } = cause as Error & { reason?: string };
    const hint = identity?.key.includes('ENCRYPTED') ? "; give the key's password as --cert FILE:PASSWORD" : '';
    throw new UsageError(`--cert cannot be used with its key (${reason ?? message})${hint}`, { cause });
  }
}

function readIdentity(cert: string, keyFile: string | undefined): { cert: string; key: string; passphrase: string } {
  // The colon of a Windows drive does not start a password.
  const [, file = cert, passphrase = ''] = (!existsSync(cert) && /^((?:[a-z]:[\\/])?[^:]*):(.*)$/is.exec(cert)) || [];
  const certificate = readPem('--cert', file, 'CERTIFICATE');
  const key = readPem(keyFile === undefined ? 'Without --key, --cert' : '--key', keyFile ?? file, 'PRIVATE KEY');
  return { cert: certificate, key, passphrase };
}

/** Node would ignore a `ca` that holds no certificate, and blame the server. */
function readPem(flag: string, path: string, label: string): string {
  let text: string;
  try {
    text = readFileSync(path, 'latin1');
  } catch (cause) {
    throw new UsageError(`${flag} needs a file that can be read: ${(cause as Error).message}`, { cause });
  }
  if (text.includes(`${label}-----`)) return text;
  throw new UsageError(`${flag} needs a ${label.toLowerCase()} in PEM form, and ${path} has none`);
}

/** The codes for a certificate that we do not accept, and for the alerts of a server that does not accept ours. */
const REFUSAL_CODE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$|_ALERT_UNKNOWN_CA$/;

/** Whether a request failed because of a certificate, which another try would not change. */
export function isTlsRefusal(error: unknown): boolean {
  const { code, cause } = Object(error);
  return REFUSAL_CODE.test(code ?? cause?.code ?? '');
}

/** OpenSSL puts its reason between a thread's number and a line of its own source. */
export function shortenTlsError(message: string): string {
  return message.replace(/\w+:error:\w+:SSL routines:\w*:([^:]+):.*/s, (_, reason: string) => {
    const hint = /alert (bad certificate|certificate required|unknown ca)/.test(reason) ? '; check --cert' : '';
    return `TLS failed: ${reason}${hint}`;
  });
}
