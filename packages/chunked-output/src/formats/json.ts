import { type TextOrBytes, toText } from '../bytes.js';
import type { Settings } from '../options.js';
import { withUtf8 } from './charset.js';
import type { Format } from './format.js';
import { jsonWrapper } from './json-wrapper.js';
import { line } from './lines.js';
import { asBytes, isJsonType, refuseEndMarker, toPayload } from './payload.js';

export function ndjsonFormat(settings: Settings): Format<unknown> {
  return jsonFormat('application/x-ndjson', settings, line);
}

/** RFC 7464. */
export function jsonSeqFormat(settings: Settings): Format<unknown> {
  return jsonFormat('application/json-seq', settings, (json) => `\x1e${json}\n`);
}

export function jsonArrayFormat(settings: Settings): Format<unknown> {
  // The line end tells a reader that a number is whole, so that it need not wait for the next comma.
  const elements = jsonFormat('application/json', settings, (json) => `${json}\n`);
  const wrapper = jsonWrapper(settings);
  let comma = '';
  return {
    ...elements,
    opening: `${wrapper.opening}[`,
    frame(encoded) {
      const pieces = [comma, encoded];
      comma = ',';
      return pieces;
    },
    closing: () => wrapper.closing(settings.endMarker === undefined ? ']' : `${comma}${elements.closing()}]`),
  };
}

function jsonFormat(ownType: string, settings: Settings, record: (json: string) => TextOrBytes): Format<unknown> {
  const { contentType = ownType, chunkType, endMarker } = settings;
  const quotesStrings = chunkType === undefined || isJsonType(chunkType);
  const closing = endMarker === undefined ? '' : record(endMarker);
  return {
    name: ownType,
    contentType,
    correctType: withUtf8,
    encodingKey: JSON.stringify([quotesStrings, endMarker]),
    encode(chunk) {
      const json = toText(toPayload(chunk, quotesStrings));
      const isSerialized = typeof chunk === 'string' ? !quotesStrings : asBytes(chunk) !== undefined;
      if (isSerialized) checkJson(json);
      refuseEndMarker(json, endMarker);
      return record(json);
    },
    closing: () => closing,
  };
}

/** Text such as `1,2` would otherwise pass for two chunks. */
function checkJson(text: string): void {
  try {
    JSON.parse(text);
  } catch (cause) {
    throw new TypeError('A chunk that is sent as it is must be one JSON value', { cause });
  }
}
