import process from 'node:process';

/** The library's error messages suggest its options and functions. These replace them with chunkcat's flags. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/the charset option/, '--charset'],
  [/(?<=; pass (another as )?)charset/, '--charset'],
  [/(?<=; )pass contentType or parser, or .*/, 'pass --format or --boundary'],
  [/(?<=; )pass (the whole .*)?contentType as .*/, 'pass --boundary'],
  [/(?<=; )pass format to readFrames/, 'pass --length-prefix, or another --format'],
  [/(?<=, )pass path/, 'pass --path'],
  [/flushLastEvent/, '--flush-last-event'],
  [/use readNdjson or readJsonValues/, 'pass --format ndjson or --format json'],
  [/use readNdjson/, 'pass --format ndjson'],
  [/use readEvents/, 'pass --format events'],
  [/use readJsonArray/, 'pass --format json-array'],
  [/use readJsonEntries/, 'pass --format json-entries'],
  [/(?<=[[,])EACH(?=[,\]])/g, '*'],
  [/use readJsonValues/, 'pass --format json'],
  [/use readJsonSeq/, 'pass --format json-seq'],
  [/use readParts/, 'pass --boundary'],
  [/onInvalid(.*)readFrames/, '--skip-invalid$1--length-prefix'],
  [/use readLines/, 'pass --format lines'],
  [/readFrames with format "docker"/, '--format docker'],
  [/maxChunkBytes/, '--max-chunk-bytes'],
  [/maxBytes/, '--max-bytes'],
  [/pass decompress: true/, 'decompress it first'],
  [
    /The body is compressed with zstd, which this runtime cannot undo/,
    `This is zstd, which Node ${process.versions.node} cannot undo; use Node 22.15 or later, or zstd -dc`,
  ],
  [/^lastEventId/, '--last-event-id'],
  [/^idleTimeoutMs/, '--idle-timeout-ms'],
  [/^chunkType/, '--chunk-type'],
  [/^contentType/, '--content-type'],
];
/**
 * A message up to its first colon. The rest quotes the stream, and must not be changed. A message about a JSON path has
 * one more colon in its own words.
 */
const BEFORE_QUOTE = /^(There is no .*?\]: (?=the (value|document) ))?.*?(?=: |$)/;

/** Rewrites the advice in one of the library's messages for a user of the command. */
export function adviseFlags(message: string): string {
  return message.replace(BEFORE_QUOTE, (words) =>
    ADVICE.reduce((text, [option, flag]) => text.replace(option, flag), words),
  );
}
