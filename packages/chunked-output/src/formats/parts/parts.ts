import { MediaType } from '@x/media-type';
import { indexOf, join, type TextOrBytes } from '../../bytes.js';
import type { Settings } from '../../options.js';
import { randomName } from '../../runtime.js';
import type { Format } from '../format.js';
import { refuseEndMarker } from '../payload.js';
import { boundaryError } from './boundary-guard.js';
import { type OutgoingPart, streamedHead, wholePart } from './part.js';
import { PartStreams } from './part-streams.js';

/** RFC 2046, section 5.1.1. */
const BOUNDARY = /^[\w'()+,./:=? -]{0,69}[\w'()+,./:=?-]$/;

/** Each part is sent with the delimiter that follows it, because a reader cannot deliver a part before it sees that. */
export function partsFormat({ contentType = 'multipart/mixed', chunkType, endMarker }: Settings): Format<OutgoingPart> {
  const type = MediaType.parse(contentType);
  if (type.type !== 'multipart') throw new RangeError(`contentType must be multipart, not ${type.essence}`);
  const boundary = type.parameters.get('boundary') ?? randomName();
  if (!BOUNDARY.test(boundary)) throw new RangeError(`RFC 2046 does not allow the boundary "${boundary}"`);
  const rules = { chunkType, isForm: type.subtype === 'form-data', needsLength: type.subtype === 'x-mixed-replace' };

  const frame = (encoded: TextOrBytes): [TextOrBytes, TextOrBytes] => {
    if (indexOf(encoded, `\n--${boundary}`) >= 0) throw boundaryError();
    return [encoded, `\r\n--${boundary}`];
  };
  const lastPart =
    endMarker === undefined ? [] : frame(join(...wholePart({ data: endMarker }, { ...rules, chunkType: undefined })));
  return {
    name: 'parts',
    contentType: String(type.withParameter('boundary', boundary)),
    encodingKey: JSON.stringify([endMarker, rules]),
    correctType(other) {
      const otherType = /^multipart\//i.test(other) && MediaType.parse(other);
      if (!otherType || otherType.parameters.get('boundary') === boundary) return other;
      return String(otherType.withParameter('boundary', boundary));
    },
    opening: `--${boundary}`,
    encode(part) {
      const [head, payload] = wholePart(part, rules);
      refuseEndMarker(payload, endMarker);
      return join(head, payload);
    },
    frame,
    streams: new PartStreams({ boundary, endMarker, around: (part) => frame(streamedHead(part, rules)) }),
    closing: () => [...lastPart, '--\r\n'].reduce(join),
  };
}
