// Tells a format from a stream's first bytes. No sign here is the start of valid NDJSON, and each is settled before
// the first chunk of any format can be whole, so a live stream never waits.
import { gzipSync } from 'node:zlib';
import { TOO_SOON } from './bytes.js';

export interface Guess {
  readonly format: string;
  readonly boundary?: string;
}

type Verdict = Guess | undefined | typeof TOO_SOON;

const EVENT_STARTS = [':', 'data:', 'event:', 'id:', 'retry:'];
/** Standard output or standard error, and the top of a length that is under 16 MiB. */
const DOCKER_STARTS = ['\x01\0\0\0\0', '\x02\0\0\0\0'];

export function sniff(head: Buffer, charset: string = 'utf-8'): Verdict {
  const decoder = new TextDecoder(charset);
  if (head[0] === 0 && !decoder.encoding.startsWith('utf-16')) return sniffAwsEvents(head);
  const text = decoder.decode(head, { stream: true });
  const start = text.replace(/^[ \t\r\n]+/, '');
  if (start === '') return TOO_SOON;
  if (start.startsWith('\x1e')) return { format: 'json-seq' };
  return (
    startsWithOneOf(start, EVENT_STARTS, 'events') ??
    startsWithOneOf(text, DOCKER_STARTS, 'docker') ??
    sniffParts(start) ??
    sniffJson(start)
  );
}

function startsWithOneOf(text: string, starts: readonly string[], format: string): Verdict {
  if (starts.some((start) => text.startsWith(start))) return { format };
  return starts.some((start) => start.startsWith(text)) ? TOO_SOON : undefined;
}

/** Two lengths, and their checksum. */
function sniffAwsEvents(head: Buffer): Verdict {
  if (head.length < 12) return TOO_SOON;
  // Gzip ends with the same CRC-32, and then a length. Early versions of Node 20 have no `zlib.crc32`.
  const checksum = gzipSync(head.subarray(0, 8)).subarray(-8).readUInt32LE();
  return checksum === head.readUInt32BE(8) ? { format: 'aws-events' } : undefined;
}

/** A delimiter, and then a header or the blank line that stands for none (RFC 2046, 5.1.1). */
function sniffParts(text: string): Verdict {
  const [, boundary] = /^--([ -~]{0,199}[!-~])[ \t]*\r?\n([\w-]+:|\r?\n)/.exec(text) ?? [];
  // Dashes alone are YAML's, or a rule.
  if (boundary && /[^-]/.test(boundary)) return { format: 'parts', boundary };
  return /^(-|--[ -~\t]*\r?(\n([\w-]*|\r))?)$/.test(text) ? TOO_SOON : undefined;
}

/** A first line that only opens brackets is of JSON that was written for the eye. */
function sniffJson(text: string): Verdict {
  const [, brackets, next] = /^([[{][[{ \t\r]*)(.?)/s.exec(text) ?? [];
  if (brackets) return next ? { format: next === '\n' ? 'json' : 'ndjson' } : TOO_SOON;
  return /^["\d-]/.test(text) ? { format: 'ndjson' } : startsWithOneOf(text, ['true', 'false', 'null'], 'ndjson');
}
