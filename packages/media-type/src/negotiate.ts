import { type AcceptedRange, byEssenceSpecificity, parseAccept } from './accept.js';
import { wrongType } from './errors.js';
import type { HeaderValue } from './header.js';
import { MediaType } from './media-type.js';

interface Match extends AcceptedRange {
  /** How many of the range's parameters the offer states. */
  readonly statedParameters: number;
  /** Whether the range matches only if the offer, which names no charset, is taken to be in UTF-8. */
  readonly assumesCharset: boolean;
}

/**
 * The offer that an `Accept` header likes best, as it was passed, or `undefined` if it accepts none (RFC 9110, 12.5.1).
 * The most specific range that includes an offer gives it its `q`; of offers with the same `q`, the first wins.
 * A header that is absent, or has no usable range, accepts everything.
 * @throws MediaTypeParseError if an offer is no media type, or the header is over 65,536 characters long.
 */
export function negotiate<const Offer extends MediaType | string>(
  accept: HeaderValue,
  offers: Iterable<Offer> & object,
): Offer | undefined {
  if (typeof offers !== 'object' || !offers?.[Symbol.iterator]) throw wrongType('The offers', 'a list', offers);
  const ranges = parseAccept(accept);
  let best: Offer | undefined;
  let bestQ = 0;
  for (const offer of offers) {
    const offered = offer instanceof MediaType ? offer : MediaType.parse(offer);
    const q = ranges.length === 0 ? 1 : weigh(offered, ranges);
    if (q > bestQ) {
      best = offer;
      bestQ = q;
    }
  }
  return best;
}

function weigh(offer: MediaType, ranges: readonly AcceptedRange[]): number {
  let closest: Match | undefined;
  // Ranges come best first, so of two that are equally specific the higher `q` stays.
  for (const accepted of ranges) {
    const match = matchOffer(accepted, offer);
    if (match && (!closest || byCloseness(match, closest) < 0)) closest = match;
  }
  return closest?.q ?? 0;
}

function matchOffer({ range, q }: AcceptedRange, offer: MediaType): Match | undefined {
  // Many clients ask for `application/json;charset=utf-8`, though JSON has no such parameter.
  const assumesCharset = offer.charset === undefined && /^utf-?8$/i.test(range.charset ?? '');
  if (!range.includes(assumesCharset ? offer.withCharset(range.charset) : offer)) return undefined;
  return { range, q, statedParameters: range.parameters.size - Number(assumesCharset), assumesCharset };
}

function byCloseness(a: Match, b: Match): number {
  return (
    byEssenceSpecificity(a.range, b.range) ||
    b.statedParameters - a.statedParameters ||
    Number(a.assumesCharset) - Number(b.assumesCharset)
  );
}
