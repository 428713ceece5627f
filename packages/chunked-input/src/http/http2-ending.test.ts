import { once } from 'node:events';
import { connect } from 'node:http2';
import { getDefaultHighWaterMark } from 'node:stream';
import { serveHttp2 } from '@x/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { drain } from '../../test/sources.js';
import { readNdjson } from '../index.js';

function http2Request(url, headers = {}) {
  const session = connect(url).on('error', () => {});
  onTestFinished(() => session.destroy());
  return session.request({ ':path': '/', ...headers });
}

async function outcomeOf(input) {
  const { chunks, error } = await drain(input);
  return [...chunks, error?.code];
}

/** After it, each side has what the other had to send. */
async function roundTrip(session) {
  for (let i = 0; i < 2; i++) await new Promise((resolve) => session.ping(resolve));
}

describe('an HTTP/2 response', () => {
  it.each([
    ['the server resets it with NO_ERROR', (response) => response.destroy()],
    ['the server destroys its session', (response) => response.stream.session.destroy()],
    ['the client closes it', (_, stream) => stream.close()],
  ])('fails when %s', async (_, finish) => {
    let response;
    const { url } = await serveHttp2((_, started) => {
      response = started;
      response.write('1\n2');
    });
    const stream = http2Request(url);
    const input = readNdjson(stream);
    expect(await input.read()).toBe(1);
    finish(response, stream);
    expect(await outcomeOf(input)).toEqual(['SOURCE']);
  });

  it('fails if its session was destroyed before it was handed over', async () => {
    const { url } = await serveHttp2((_, response) => response.write('1\n2'));
    const stream = http2Request(url);
    await once(stream, 'readable');
    stream.session.destroy();
    expect(await outcomeOf(readNdjson(stream))).toEqual([1, 'SOURCE']);
  });

  it('gives its rows first if it fails just after it was handed over', async () => {
    const { url } = await serveHttp2((_, response) => response.write('1\n2'));
    const stream = http2Request(url);
    await once(stream, 'readable');
    const input = readNdjson(stream);
    stream.destroy(new Error('gone'));
    expect(await outcomeOf(input)).toEqual([1, 'SOURCE']);
  });

  describe.each(['GET', 'POST'])('to a %s', (method) => {
    // The POST is left open, so the server resets it with NO_ERROR after its answer: RFC 9113, 8.1.
    const answer = ({ stream }) => {
      stream.respond();
      stream.end('1\n2');
    };

    it('is whole if it is handed over after it has closed', async () => {
      const { url } = await serveHttp2(answer);
      const stream = http2Request(url, { ':method': method });
      const [headers] = await once(stream, 'response');
      await roundTrip(stream.session);
      expect(stream.closed).toBe(true);
      expect(await outcomeOf(readNdjson(stream, { headers }))).toEqual([1, 2, undefined]);
    });

    it('is whole though its socket dies before it is read', async () => {
      const { url, cut } = await serveHttp2(answer);
      const stream = http2Request(url, { ':method': method });
      const { session } = stream;
      const input = readNdjson(stream);
      await once(stream, 'response');
      await roundTrip(session);
      cut();
      await new Promise((resolve) => session.on('close', resolve));
      expect(await outcomeOf(input)).toEqual([1, 2, undefined]);
    });
  });
});

describe('an HTTP/2 upload', () => {
  async function upload(sourceIn, finish) {
    let outcome;
    let reportFirst;
    const first = new Promise((resolve) => (reportFirst = resolve));
    const server = await serveHttp2((request) => {
      const input = readNdjson(sourceIn(request));
      outcome = input.read().then((chunk) => reportFirst(chunk) ?? outcomeOf(input));
    });
    const stream = http2Request(server.url, { ':method': 'POST' }).on('error', () => {});
    stream.write('1\n2');
    expect(await first).toBe(1);
    finish(stream, server);
    return outcome;
  }

  describe.each([
    ['request', (request) => request],
    ['stream', (request) => request.stream],
  ])('read as a %s', (_, sourceIn) => {
    it('ends when the client ends it', async () => {
      expect(await upload(sourceIn, (stream) => stream.end())).toEqual([2, undefined]);
    });

    it.each([
      ['its socket dies', (_, server) => server.cut()],
      ['the client destroys its session', (stream) => stream.session.destroy()],
      ['the client destroys it', (stream) => stream.destroy()],
    ])('fails when %s', async (_, finish) => {
      expect(await upload(sourceIn, finish)).toEqual(['SOURCE']);
    });
  });

  /** The socket dies after the last piece has come, and before the first read. */
  async function abandoned(sourceIn, pieces) {
    let report;
    const outcome = new Promise((resolve) => (report = resolve));
    const server = await serveHttp2((request) => {
      const input = readNdjson(sourceIn(request));
      request.stream.on('close', () => setImmediate(() => report(outcomeOf(input))));
    });
    const stream = http2Request(server.url, { ':method': 'POST' });
    for (const piece of pieces) await new Promise((resolve) => stream.write(piece, resolve));
    stream.end();
    await roundTrip(stream.session);
    server.cut();
    return outcome;
  }

  it.each([
    ['request', (request) => request],
    ['stream', (request) => request.stream],
  ])('is whole as a %s if its socket dies after its end', async (_, sourceIn) => {
    expect(await abandoned(sourceIn, ['1\n2'])).toEqual([1, 2, undefined]);
  });

  it('fails if Node then drops what the request had no room for', async () => {
    const full = `1\n${' '.repeat(getDefaultHighWaterMark(false))}`;
    expect(await abandoned((request) => request, [full, '2\n', '3\n'])).toEqual([1, 'SOURCE']);
  });
});
