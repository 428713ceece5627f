import { describe, expect, it } from 'vitest';
import { atEverySplit, briefly } from '../../../test/outcome.js';
import { drain, latin1 } from '../../../test/sources.js';
import { readEvents } from '../../index.js';
import * as mini from '../../mini/index.js';

const JSON_DATA = { chunkType: 'application/json' };

describe('readEvents', () => {
  it('follows the standard on spaces, bare names and unknown fields', async () => {
    const body = 'data:  a\ndata\ndatax: no\nData: no\ndata:b:c\n\ndata\n\n';
    expect(await briefly(readEvents, body)).toEqual([' a\n\nb:c', '']);
  });

  it('keeps the id of a position event, and delivers only one that has data', async () => {
    const position = (id, data = '') => `event: chunked-position\nid: ${id}\ndata: ${data}\n\n`;
    const rest = `${'data: b\n\n'.repeat(9)}${position(2)}data: c\n\n${position(3, 'x')}${position(4)}`;
    const body = `${position(1)}${rest}`;
    const { chunks } = await atEverySplit(readEvents, body);
    expect(chunks.map(({ id, data }) => id + data)).toEqual([...Array(9).fill('1b'), '2c', '3x']);
    expect(await drain(mini.readEvents(new Response(body)))).toEqual({ chunks });
    const input = readEvents(position(7), { events: { delta: 'text' } });
    expect([await input.toArray(), input.lastEventId]).toEqual([[], '7']);
  });

  it('passes over unlisted events if told to, but not the end marker or a cut', async () => {
    const options = { events: { a: 'text' }, unknownEvents: 'skip', endMarker: '[DONE]' };
    const body = 'event: a\ndata: 1\n\nevent: b\ndata: 2\n\ndata: 3\n\nevent: a\ndata: 4\n\n'.repeat(2);
    expect(await briefly(readEvents, `${body}data: [DONE]\n\n`, options)).toEqual(['1', '4', '1', '4']);
    expect(await briefly(readEvents, 'event: b\ndata: 2', { ...options, endMarker: undefined })).toEqual(['TRUNCATED']);
    expect(() => readEvents('', { ...options, unknownEvents: 'drop' })).toThrow(RangeError);
  });

  it('takes mixed line ends inside one event', async () => {
    expect(await briefly(readEvents, 'data: a\r\ndata: b\rdata: c\n\r\ndata: d\r\r\n')).toEqual(['a\nb\nc', 'd']);
  });

  it('forgets the name of an event with no data, and keeps its id', async () => {
    const { chunks } = await atEverySplit(
      readEvents,
      'event: a\nid: 1\n\ndata: x\n\nid: a\0\ndata: y\n\nid\ndata: z\n\n',
    );
    expect(chunks).toEqual([
      { event: 'message', data: 'x', id: '1' },
      { event: 'message', data: 'y', id: '1' },
      { event: 'message', data: 'z', id: '' },
    ]);
  });

  it('is always UTF-8, with U+FFFD for what is not', async () => {
    const options = { contentType: 'text/event-stream; charset=windows-1252' };
    expect(await briefly(readEvents, latin1('data: \xe9\xc3\xa9\n\n'), options)).toEqual(['\ufffdé']);
  });

  it('drops one mark at the start, and no other before data', async () => {
    expect(await briefly(readEvents, '\ufeffdata: 1\n\n\ufeffdata: 2\n\ndata: 3\n\n')).toEqual(['1', '3']);
  });

  it('shows lastEventId and retry as of the last delivered event', async () => {
    const input = readEvents('retry: 5\nid: 1\ndata: a\n\nretry: 9\nretry: 1x\nid: 2\ndata: b\n\nid: 3\ndata: cut');
    expect([input.lastEventId, input.retry]).toEqual(['', undefined]);
    await input.read();
    expect([input.lastEventId, input.retry]).toEqual(['1', 5]);
    expect((await drain(input)).error.code).toBe('TRUNCATED');
    expect([input.lastEventId, input.retry]).toEqual(['2', 9]);
  });

  it.each(['data: b', 'data: b\n', 'event: e\n', 'id: 1\n', 'da', 'retry: 1'])(
    'takes %j at the end for a cut',
    async (tail) => {
      expect(await briefly(readEvents, `data: a\n\n${tail}`)).toEqual(['a', 'TRUNCATED']);
    },
  );

  it.each(['', '\n', ': ping', ': ping\n', 'retry: 1\n'])('ends cleanly after %j', async (tail) => {
    expect(await briefly(readEvents, `data: a\n\n${tail}`)).toEqual(['a']);
    expect(await briefly(readEvents, tail)).toEqual([]);
  });

  it('delivers an unfinished last event for flushLastEvent, unless its JSON is cut', async () => {
    expect(await briefly(readEvents, 'data: a\ndata: b', { flushLastEvent: true })).toEqual(['a\nb']);
    expect(await briefly(readEvents, 'data: {"a', { flushLastEvent: true, ...JSON_DATA })).toEqual(['TRUNCATED']);
  });

  it('quotes a body that is no event stream', async () => {
    const { error } = await atEverySplit(readEvents, '\n<html>\n<p>Sign in</p>\n');
    expect(error).toMatchObject({ code: 'MALFORMED', line: 2, excerpt: '<html>' });
  });

  it('leaves out the events in skipEvents, and counts their ids', async () => {
    const body = 'event: ping\nid: 1\ndata: .\n\ndata: 1\n\nevent: ping\nid: 2\ndata: .\n\n';
    const input = readEvents(body, { ...JSON_DATA, skipEvents: ['ping'] });
    expect([await input.toArray(), input.lastEventId]).toEqual([[{ event: 'message', data: 1, id: '1' }], '2']);
    expect(await briefly(readEvents, 'event: ping\ndata: .', { skipEvents: ['ping'] })).toEqual(['TRUNCATED']);
    expect(() => readEvents('', { skipEvents: 'ping' })).toThrow(TypeError);
  });

  it('limits one event, not the comments between events', async () => {
    const body = `${': ping\n'.repeat(5)}data: 1\n\ndata: 1\ndata: 2\n\n`;
    expect(await briefly(readEvents, body, { maxChunkBytes: 12 })).toEqual(['1', 'TOO_LARGE']);
  });

  it('points at the first line of an event whose JSON is bad', async () => {
    const { error } = await atEverySplit(readEvents, 'data: 1\n\n: c\nevent: e\ndata: {\n\n', JSON_DATA);
    expect(error).toMatchObject({ code: 'MALFORMED', index: 1, line: 4, offset: 13 });
  });

  it('refuses an async isLast, which would end the stream at its first event', async () => {
    const events = readEvents('data: a\n\ndata: b\n\n', { isLast: async () => false });
    await expect(events.toArray()).rejects.toThrow('isLast must not be async');
  });

  it('ends at the event that isLast picks', async () => {
    const options = { isLast: ({ event }) => event === 'stop' };
    expect(await briefly(readEvents, 'data: 1\n\nevent: stop\ndata: 2\n\ndata: 3\n\n', options)).toEqual(['1', '2']);
    expect(await briefly(readEvents, 'data: 1\n\n', options)).toEqual(['1', 'TRUNCATED']);
  });
});

describe('lines that are no part of an event', () => {
  it.each([
    ['{"error":1}', 'MALFORMED'],
    ['[1]\n\n', 'MALFORMED'],
    ['<html>\n: ping\n\nid: 2\n\n', 'MALFORMED'],
    ['data: cut\n{"error":1}', 'MALFORMED'],
    ['error: no\n\n', 'REMOTE'],
    ['{\nerror\n', 'REMOTE'],
  ])('fail a stream that ends in %j, also at its end marker', async (tail, code) => {
    expect(await briefly(readEvents, `data: a\n\n${tail}`)).toEqual(['a', code]);
    if (tail.startsWith('data')) return;
    const marked = `data: a\n\n${tail}\ndata: [DONE]\n\n`;
    expect(await briefly(readEvents, marked, { endMarker: '[DONE]', open: true })).toEqual(['a', code]);
  });

  it.each(['errors: 1\n', ' {\n', 'foo\n\n'])('are ignored if they are like %j', async (tail) => {
    expect(await briefly(readEvents, `data: a\n\n${tail}`)).toEqual(['a']);
  });

  it('are forgotten at a delivered event, and not at one that is left out', async () => {
    const options = { ...JSON_DATA, skipEvents: ['ping'] };
    expect(await briefly(readEvents, '{\nerror: x\ndata: 1\n\n', options)).toEqual([1]);
    expect(await briefly(readEvents, 'error: x\n\nevent: ping\ndata: 1\n\ndata:\n\n', options)).toEqual(['REMOTE']);
  });

  it('fail the stream after a flushed last event only if they follow its start', async () => {
    expect(await briefly(readEvents, '{\ndata: a\n', { flushLastEvent: true })).toEqual(['a']);
    expect(await briefly(readEvents, 'data: a\n{\n', { flushLastEvent: true })).toEqual(['a', 'MALFORMED']);
  });

  it('are quoted from the first, within a bound', async () => {
    const { error } = await drain(readEvents(`data: a\n\n<html>\n  Bad gateway\n${'<p>more</p>\n'.repeat(9000)}`));
    expect(error).toMatchObject({ index: 1, line: 3, offset: 9, excerpt: '<html>' });
    expect(error.message).toMatch(/^.{0,99}<html> Bad gateway.{400,500}$/);
  });

  it("give an error field's text as the cause", async () => {
    expect((await drain(readEvents('error: too long\n\n'))).error.cause).toEqual({ message: 'too long' });
  });
});

describe('an event of many data lines', () => {
  it.each([999, 1000, 1001, 2001, 2500])('has all %i of them, in order', async (count) => {
    const lines = Array.from({ length: count }, (_, i) => (i % 7 ? `${i}` : ''));
    const body = `${lines.map((line) => `data:${line}\n`).join('')}\ndata: next\n\n`;
    expect((await readEvents(body).toArray()).map(({ data }) => data)).toEqual([lines.join('\n'), 'next']);
  });
});
