// What every server in servers.js answers. It prints what the handler learns, a line each, for the test to read.
import { ResumableStreams, writeEvents, writeNdjson } from '@x/chunked-output';

const JSON_DATA = { chunkType: 'application/json', endMarker: '[DONE]' };
const FILLER = 'x'.repeat(1000);
let release;
let pulled = 0;

function silentAfter(events, name) {
  const start = (controller) => events.forEach((event) => controller.enqueue(event));
  return new ReadableStream({ start, cancel: () => console.log(`${name} stopped`) });
}

function* counting(count, failure) {
  for (pulled = 0; pulled < count; pulled++) yield { data: { n: pulled, filler: FILLER } };
  if (failure) throw failure;
}

const SCENARIOS = {
  whole: (options) => writeEvents(counting(3000), { ...JSON_DATA, ...options }),
  first: (options, name) => writeEvents(silentAfter([{ data: 'first' }], name), options),
  quiet: (options, name) => writeEvents(silentAfter([], name), options),
  'quiet-ndjson': (options, name) => writeNdjson(silentAfter([], name), options),
  beating: (options) => writeEvents({ keepAliveMs: 20, ...options }),
  endless: (options) => writeEvents(counting(Infinity), options),
  failing: (options, _, count) => writeEvents(counting(count, new Error('a secret')), options),
  async late(options, name) {
    console.log(`${name} arrived`);
    await new Promise((resolve) => {
      release = resolve;
    });
    return writeEvents(silentAfter([], name), options);
  },
  release() {
    release();
    return writeNdjson([]);
  },
  unknown: (options) => new ResumableStreams().subscribe('unknown', { lastEventId: '', ...options }),
  pulled: () => writeNdjson([pulled]),
};

/** A path is /SCENARIO, or /SCENARIO/COUNT. It may start with /gzip. */
export async function outputFor(url, options = {}) {
  const name = new URL(url, 'http://127.0.0.1').pathname.slice(1);
  const [scenario, count] = name.replace('gzip/', '').split('/');
  const coding = name.startsWith('gzip/') ? { acceptEncoding: 'gzip' } : {};
  const output = await SCENARIOS[scenario]({ ...options, ...coding }, name, Number(count));
  if (output.signal.aborted) console.log(`${name} aborted`);
  else output.signal.addEventListener('abort', () => console.log(`${name} aborted`));
  return output;
}
