// What real clients make of the statuses, the broken connections and the ids that streams and channels send.
import { followEvents } from '@x/chunked-input';
import { writeEvents } from '@x/chunked-output';
import { serve } from '@x/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CHROMIUM, launchChromium } from '../chromium.js';
import { FIREFOX, openInFirefox } from '../firefox.js';
import { describeWith } from '../programs.js';
import { clients, openRoom, SERVER, startRedis } from './setup.js';
import { manualSource, openStore } from './store-setup.js';

/** Follows each path that the server names, one at a time, and reports each event and the end. */
const PAGE = `<!doctype html><script type="module">
  let reported = Promise.resolve();
  const report = (text) => (reported = reported.then(() => fetch('/report', { method: 'POST', body: text })));
  for (;;) {
    const source = new EventSource(await (await fetch('/next', { method: 'POST' })).text());
    source.onmessage = ({ data }) => report(data);
    source.addEventListener('open', () => report('open'), { once: true });
    await new Promise((resolve) => (source.onerror = () => source.readyState === source.CLOSED && resolve()));
    report('stopped');
  }
</script>`;

/** The same as the page does. */
async function openWithFollowEvents(url) {
  const report = (body) => fetch(`${url}/report`, { method: 'POST', body });
  const stopping = new AbortController();
  onTestFinished(() => stopping.abort());
  async function followAll() {
    for (;;) {
      const path = await (await fetch(`${url}/next`, { signal: stopping.signal })).text();
      let isOpen = false;
      const connect = async (init) => {
        const response = await fetch(url + path, init);
        if (!isOpen && response.status === 200) await report('open');
        isOpen = true;
        return response;
      };
      await followEvents(connect, { signal: stopping.signal })
        .forEach(({ data }) => report(data))
        .catch(() => {});
      await report('stopped');
    }
  }
  followAll().catch(() => {});
}

async function openInChromium(url) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  await (await browser.newPage()).goto(url);
}

function testClient(name, open) {
  it(`resumes and then stops ${name}, for each state of a stream, and in channels`, { timeout: 240_000 }, async () => {
    const redis = await startRedis();
    const client = await clients.ioredis(redis.port);
    const { streams, channels } = openStore(client, { endMarker: 'end' });
    const dead = openStore(client);
    await dead.shutdown();
    const room = openRoom(client);
    const [reports, requests, paths] = [[], [], []];
    let response;
    let isStoreAway = false;
    const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 10 });
    const reported = (...wanted) => until(() => expect(reports).toEqual(wanted));

    const { url } = await serve(async (request, given) => {
      const [, kind, id] = request.url.split('/');
      const options = { lastEventId: request.headers['last-event-id'], retryMs: 50 };
      if (kind === 'report') reports.push(String(Buffer.concat(await request.toArray())));
      if (kind === 'next') {
        const timer = setInterval(() => paths.length > 0 && given.end(paths.shift()), 10);
        return given.on('close', () => clearInterval(timer));
      }
      if (!id) return given.setHeader('Content-Type', 'text/html').end(PAGE);
      let output;
      if (kind === 'room') {
        output = writeEvents(options);
        await room.add(output, options);
      } else if (kind === 'channels') {
        output = await channels.subscribe(id.split(','), options);
      } else {
        const onError = ({ state }) => (id === 'untold' ? undefined : { data: state });
        output = await (isStoreAway ? dead.streams : streams).subscribe(id, { ...options, onError });
        isStoreAway = false;
      }
      requests.push({ status: output.status, ...options });
      response = given;
      output.sendTo(given);
    });
    function follow(path) {
      reports.length = 0;
      requests.length = 0;
      paths.push(path);
    }
    await open(url);

    const ends = {
      done: [({ source }) => source.end(), ['end'], 204],
      failed: [({ source }) => source.fail(new Error('secret')), ['failed'], 410],
      cancelled: [() => streams.cancel('cancelled'), ['cancelled'], 410],
      abandoned: [({ producer }) => producer.shutdown(), ['abandoned'], 410],
      untold: [() => streams.cancel('untold'), [], 410],
    };
    for (const [id, [end, lastEvents, lastStatus]] of Object.entries(ends)) {
      const [producer, source] = [openStore(client), manualSource()];
      await producer.streams.start(id, source.produce);
      follow(`/streams/${id}`);
      source.push('before');
      await reported('open', 'before');
      // The first try to resume meets a server that cannot answer.
      isStoreAway = true;
      response.destroy();
      source.push('missed');
      await reported('open', 'before', 'missed');
      await end({ producer, source });
      await reported('open', 'before', 'missed', ...lastEvents, 'stopped');
      expect(requests.map(({ status }) => status)).toEqual([200, 200, 200, lastStatus]);
    }

    follow('/streams/unknown');
    await reported('stopped');

    follow('/channels/a,b');
    await reported('open');
    // The id has arrived with the first bytes. Ending the socket lets the client read them before the cut.
    response.socket.end();
    await Promise.all([channels.publish('a', { data: 'missed a' }), channels.publish('b', { data: 'missed b' })]);
    await reported('open', 'missed a', 'missed b');
    await redis.send('FLUSHALL');
    await channels.publish('a', { data: 'after a gap' });
    await reported('open', 'missed a', 'missed b', 'stopped');
    expect(requests.map(({ status }) => status)).toEqual([200, 200, 410]);

    // docs/redis.md warns of this.
    follow('/room/a');
    await reported('open');
    response.socket.end();
    await until(() => expect(requests).toHaveLength(2));
    expect(requests[1].lastEventId !== undefined).toBe(name !== 'Firefox');
  });
}

describeWith(SERVER, () => {
  testClient('followEvents', openWithFollowEvents);
  describeWith(CHROMIUM, () => testClient('Chromium', openInChromium));
  describeWith(FIREFOX, () => testClient('Firefox', openInFirefox));
});
