import { concat } from './sources.js';

/**
 * Stands in for a server of one file, and gives the function for `resumableDownload`. Each entry of `plan` changes one
 * response: `cutAfter` or `stallAfter` so many bytes, `ignoresRange`, or any of the file's own settings. An entry may
 * also be a reply, or an error to throw.
 */
export function fileServer(file, plan = []) {
  const requests = [];
  const request = ({ headers, signal }) => {
    const step = plan[requests.push({ headers, signal }) - 1] ?? {};
    if (step instanceof Error) throw step;
    if (step instanceof Response || step instanceof Promise) return step;
    return respond({ headers: { ETag: '"1"' }, readSize: 1000, ...file, ...step }, headers.Range);
  };
  return Object.assign(request, { requests, ranges: () => requests.map(({ headers }) => headers.Range) });
}

function respond(file, range) {
  const { body, headers, readSize, cutAfter, stallAfter, endAfter, hasNoLength } = file;
  const { ignoresRange, shift = 0, maxRange, rangeStatus = 206, claimedStart, total } = file;
  const whole = concat(body);
  const isPart = range !== undefined && !ignoresRange;
  const start = isPart ? Number(/\d+/.exec(range)[0]) + shift : 0;
  if (isPart && start >= whole.length) return new Response('', { status: 416 });
  const bytes = whole.subarray(start, isPart && maxRange ? start + maxRange : undefined);
  const stop = Math.min(cutAfter ?? stallAfter ?? endAfter ?? Infinity, bytes.length);
  let at = 0;
  const pull = (controller) => {
    if (at < stop) {
      const piece = bytes.slice(at, Math.min(at + readSize, stop));
      at += piece.length;
      controller.enqueue(piece);
    } else if (cutAfter <= bytes.length) controller.error(file.cutError ?? new TypeError('terminated'));
    else if (!(stallAfter <= bytes.length)) controller.close();
  };
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
    status: isPart ? rangeStatus : 200,
    headers: {
      ...(!hasNoLength && { 'Content-Length': String(bytes.length) }),
      ...(isPart && {
        'Content-Range': `bytes ${claimedStart ?? start}-${start + bytes.length - 1}/${total ?? whole.length}`,
      }),
      ...headers,
    },
  });
}
