import type { ChunkSource } from '../../http/clients.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import { type Format, jsonFraming } from '../../input/format.js';
import { checkDocumentOptions, type DocumentSettings, type JsonDocumentOptions } from './document-options.js';
import { DocumentScanner } from './document-scanner.js';

/** Reads the members of the array or object that the `path` option leads to. */
export function readDocument<Chunk>(
  source: ChunkSource | null,
  options: JsonDocumentOptions<unknown, never> | undefined,
  target: DocumentSettings['target'],
): ChunkedInput<Chunk> {
  const settings = checkDocumentOptions(target, options);
  const format: Format = (head) => jsonFraming(head, (buffer) => new DocumentScanner(buffer, settings));
  const path = settings.path.map((step) => (typeof step === 'symbol' ? null : step));
  return readAs(source, options, format, { format: target === 'array' ? 'json-array' : 'json-entries', path });
}
