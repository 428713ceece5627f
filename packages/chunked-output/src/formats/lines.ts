import { join, type Piece } from '../bytes.js';
import type { Settings } from '../options.js';
import type { Format } from './format.js';
import { isJsonType, payloadOf, refuseEndMarker, refuseLineEnds, TEXT_TYPE } from './payload.js';

export function linesFormat({ contentType = TEXT_TYPE, chunkType, endMarker }: Settings): Format<unknown> {
  const quotesStrings = isJsonType(chunkType);
  const closing = endMarker === undefined ? '' : line(endMarker);
  return {
    name: 'lines',
    contentType,
    variant: JSON.stringify([quotesStrings, endMarker]),
    encode(chunk) {
      const payload = payloadOf(chunk, quotesStrings);
      refuseEndMarker(payload, endMarker);
      return line(payload);
    },
    closing: () => closing,
  };
}

export function line(payload: Piece): Piece {
  refuseLineEnds(payload);
  return join(payload, '\n');
}
