// Detects a format from a stream's first bytes. Valid NDJSON is never taken for another format. Every test is decided
// before the first chunk can be complete, so detection never delays a live stream.
import { gzipSync } from 'node:zlib';
import { NEED_MORE_BYTES } from './bytes.js';

interface Guess {
  readonly format: string;
  readonly boundary?: string;
}

type Result = Guess | undefined | typeof NEED_MORE_BYTES;

const EVENT_STARTS = [':', 'data:', 'event:', 'id:', 'retry:'];
/** The start of a Docker frame: the stream (1 or 2), three zeros, and the first byte of a length under 16 MiB. */
const DOCKER_STARTS = ['\x01\0\0\0\0', '\x02\0\0\0\0'];

export function sniff(head: Buffer, charset: string = 'utf-8'): Result {
  const decoder = new TextDecoder(charset);
  if (head[0] === 0 && !decoder.encoding.startsWith('utf-16')) return sniffAwsEvents(head);
  const text = decoder.decode(head, { stream: true });
  const start = text.replace(/^[ \t\r\n]+/, '');
  if (start === '') return NEED_MORE_BYTES;
  if (start.startsWith('\x1e')) return { format: 'json-seq' };
  return (
    startsWithOneOf(start, EVENT_STARTS, 'events') ??
    startsWithOneOf(text, DOCKER_STARTS, 'docker') ??
    sniffParts(start) ??
    sniffJson(start)
  );
}

function startsWithOneOf(text: string, starts: readonly string[], format: string): Result {
  if (starts.some((start) => text.startsWith(start))) return { format };
  return starts.some((start) => start.startsWith(text)) ? NEED_MORE_BYTES : undefined;
}

/** An AWS event starts with two lengths and their CRC-32. */
function sniffAwsEvents(head: Buffer): Result {
  if (head.length < 12) return NEED_MORE_BYTES;
  // Early versions of Node 20 have no `zlib.crc32`, so take the CRC-32 from the trailer that gzip writes.
  const checksum = gzipSync(head.subarray(0, 8)).subarray(-8).readUInt32LE();
  return checksum === head.readUInt32BE(8) ? { format: 'aws-events' } : undefined;
}

/** A multipart body starts with a delimiter line, and then a header or a blank line (RFC 2046, 5.1.1). */
function sniffParts(text: string): Result {
  const [, boundary] = /^--([ -~]{0,199}[!-~])[ \t]*\r?\n([\w-]+:|\r?\n)/.exec(text) ?? [];
  // A line of only dashes is more likely YAML, or a rule in plain text.
  if (boundary && /[^-]/.test(boundary)) return { format: 'parts', boundary };
  return /^(-|--[ -~\t]*\r?(\n([\w-]*|\r))?)$/.test(text) ? NEED_MORE_BYTES : undefined;
}

/** A first line that only opens brackets means indented JSON. Any other JSON is taken for NDJSON. */
function sniffJson(text: string): Result {
  const [, brackets, next] = /^([[{][[{ \t\r]*)(.?)/s.exec(text) ?? [];
  if (brackets) return next ? { format: next === '\n' ? 'json' : 'ndjson' } : NEED_MORE_BYTES;
  return /^["\d-]/.test(text) ? { format: 'ndjson' } : startsWithOneOf(text, ['true', 'false', 'null'], 'ndjson');
}
