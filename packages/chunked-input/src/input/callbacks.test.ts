import { describe, expect, it } from 'vitest';
import { drain, everySplit, probe, utf8 } from '../../test/sources.js';
import { ChunkedInput, ChunkedInputError, followEvents, readEvents, readLines, readNdjson } from '../index.js';

const schemaOf = (validate) => ({ '~standard': { validate } });
const splitsOf = (text) => everySplit(utf8(text));

describe.each([
  ['a schema', schemaOf],
  ['an async schema', (validate) => schemaOf(async (value) => validate(value))],
])('%s', (_, make) => {
  it('changes the chunk type from the chunk after its own, and sees each chunk once', async () => {
    for (const pieces of splitsOf('json\n1\n2\n')) {
      const seen = [];
      const schema = make((value) => {
        seen.push(value);
        input.setChunkType('application/json');
        return { value };
      });
      const input = readLines(pieces, { schema });
      expect(await input.toArray()).toEqual(['json', 1, 2]);
      expect(seen).toEqual(['json', 1, 2]);
    }
  });

  it.each([
    ['takes', (value) => ({ value }), ['é', 'b\n', 'c']],
    ['refuses', () => ({ issues: [{ message: 'no' }] }), ['skipped é', 'b\n', 'c']],
    ['throws at', () => JSON.parse(''), ['skipped é', 'b\n', 'c']],
  ])('changes the parser from the chunk after one that it %s', async (_, judge, expected) => {
    for (const pieces of splitsOf('é\nb\n|c')) {
      const log = [];
      const schema = make((value) => {
        if (value !== 'é') return { value };
        input.setParser(ChunkedInput.createParser('|'));
        return judge(value);
      });
      const input = readLines(pieces, { schema, onInvalid: ({ excerpt }) => log.push(`skipped ${excerpt}`) });
      await input.forEach((chunk) => log.push(chunk));
      expect(log).toEqual(expected);
    }
  });
});

describe('a callback', () => {
  it('that closes the input interrupts the read, and is not called again', async () => {
    for (const pieces of splitsOf('1\nx\ny\n2\n')) {
      let calls = 0;
      const onInvalid = () => {
        calls++;
        input.close();
      };
      const input = readNdjson(pieces, { onInvalid });
      expect([await input.read(), await input.read(), calls]).toEqual([1, undefined, 1]);
      await expect(input.read()).rejects.toMatchObject({ code: 'CLOSED' });
    }
  });

  it('that aborts is not called again', async () => {
    const controller = new AbortController();
    let calls = 0;
    const input = readNdjson('1\nx\ny\n', { signal: controller.signal, onInvalid: () => controller.abort(++calls) });
    expect([await drain(input), calls]).toEqual([{ chunks: [1], error: 1 }, 1]);
  });
});

describe('async work', () => {
  it('may be a promise of any make', async () => {
    // biome-ignore lint/suspicious/noThenProperty: it stands for a promise from a library or another realm.
    const readers = [{ canRead: () => true, readText: (text) => ({ then: (resolve) => resolve(text) }) }];
    const schema = schemaOf((value) => ({ value: `${value}!` }));
    expect(await readLines('a\n', { readers, schema }).toArray()).toEqual(['a!']);
  });

  it('is refused from isLast, whatever its make', async () => {
    // biome-ignore lint/suspicious/noThenProperty: as above.
    const isLast = () => ({ then: (resolve) => resolve(false) });
    await expect(readLines('a\nb\n', { isLast }).toArray()).rejects.toThrow('isLast must not be async');
  });

  it('leaves lastEventId before an event that close() kept from being delivered', async () => {
    for (const pieces of splitsOf('id: 1\ndata: a\n\nid: 2\ndata: b\n\n')) {
      const schema = schemaOf(async (value) => {
        await undefined;
        if (value === 'b') input.close();
        return { value };
      });
      const input = readEvents(pieces, { schema });
      expect([(await input.toArray()).length, input.lastEventId]).toEqual([1, '1']);
    }
  });
});

describe('an async onInvalid', () => {
  it('is awaited before the next chunk is read', async () => {
    for (const pieces of splitsOf('1\nx\n2\ny\n')) {
      const log = [];
      const onInvalid = async ({ excerpt }) => {
        await new Promise(setImmediate);
        log.push(excerpt);
      };
      await readNdjson(pieces, { onInvalid }).forEach((chunk) => log.push(chunk));
      expect(log).toEqual([1, 'x', 2, 'y']);
    }
  });

  it('fails the read with its rejection, and cancels the source', async () => {
    const error = new Error('the dead-letter queue is full');
    const source = probe([utf8('1\nx\n2\n')], { open: true });
    const input = readNdjson(source.stream, { onInvalid: () => Promise.reject(error) });
    expect([await drain(input), source.cancelled]).toEqual([{ chunks: [1], error }, true]);
  });
});

// Vitest fails the run on an unhandled rejection.
describe('a rejection is handled when it comes from', () => {
  const reject = () => Promise.reject(new Error('no'));

  it.each([
    ['isLast', { isLast: reject }, 'isLast must not be async'],
    ["a parser's open", { parser: { open: reject } }, 'The parser failed: open() must not be async'],
    [
      'the function that open returns',
      { parser: { open: () => reject } },
      'The parser failed: the function that open() returns must not be async',
    ],
  ])('%s, which must not be async', async (_, options, message) => {
    await expect(readLines('a\n', options).toArray()).rejects.toThrow(message);
  });

  it('onInvalid, after the input was closed', async () => {
    const onInvalid = async () => {
      input.close();
      throw new Error('no');
    };
    const input = readNdjson('x\n', { onInvalid });
    expect(await input.toArray()).toEqual([]);
  });
});

describe('onInvalid in an event stream', () => {
  const body = 'id: 1\ndata: 1\n\nid: 2\ndata: x\n\n';
  const chunkType = 'application/json';

  it('sees the id of the skipped event, also after it has waited', async () => {
    const ids = [];
    const onInvalid = async () => ids.push(input.lastEventId, await 0, input.lastEventId);
    const input = readEvents(body, { chunkType, onInvalid });
    await input.toArray();
    expect(ids).toEqual(['2', 0, '2']);
  });

  const error = new ChunkedInputError('HTTP_STATUS', 'The log server is down', { status: 503 });
  const throwing = () => {
    throw error;
  };

  it.each([throwing, async () => throwing()])(
    'stops followEvents, even with an error that it would retry',
    async (onInvalid) => {
      const input = followEvents(() => body, { chunkType, onInvalid, retryMs: 0, maxRetries: 1 });
      expect(await drain(input)).toMatchObject({ chunks: [{ data: 1 }], error });
    },
  );
});
