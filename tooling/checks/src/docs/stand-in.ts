import { spawn } from 'node:child_process';
import type { RequestListener } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { ChunkedOutput, type OutgoingEvent, writeEvents, writeNdjson } from '@x/chunked-output';
import { createSchema, createYoga } from 'graphql-yoga';
import { withLlmRoutes } from './llm-stand-in.js';

const WORDS = ['Hello', ' to', ' you', ' too.'];

function sending(makeOutput: () => Pick<ChunkedOutput, 'sendTo'>): RequestListener {
  return (_request, response) => makeOutput().sendTo(response);
}

function completionEvent(delta: object, reason: string | null = null): OutgoingEvent {
  const choices = [{ index: 0, delta, finish_reason: reason }];
  return { data: { id: 'chatcmpl-1', object: 'chat.completion.chunk', model: 'my-model', choices } };
}

function ollamaRecord(content: string, done: boolean): object {
  return { model: 'my-model', message: { role: 'assistant', content }, done };
}

function dockerFrame(stream: number, text: string): Uint8Array {
  const header = Buffer.from([stream, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32BE(Buffer.byteLength(text), 4);
  return Buffer.concat([header, Buffer.from(text)]);
}

function podChange(type: string, resourceVersion: string): object {
  return { type, object: { kind: 'Pod', apiVersion: 'v1', metadata: { name: 'web', resourceVersion } } };
}

const updates: RequestListener = (request, response) => {
  if (request.headers['last-event-id'] === '1') response.writeHead(204).end();
  else void writeEvents([{ retry: 10, id: 1, data: 'first' }]).sendTo(response);
};

const camera: RequestListener = (_request, response) => {
  const flags = '-nostdin -loglevel fatal -f lavfi -i testsrc=size=160x120:rate=10 -c:v mjpeg -f mpjpeg -';
  const ffmpeg = spawn('ffmpeg', flags.split(' ')).on('error', (error) => response.end(error.message));
  ffmpeg.stdout.pipe(response.writeHead(200, { 'Content-Type': 'multipart/x-mixed-replace;boundary=ffmpeg' }));
  response.on('close', () => ffmpeg.kill('SIGKILL'));
};

const graphql: RequestListener = createYoga({
  schema: createSchema({
    typeDefs: 'type Query { quick: String, slow: String }',
    resolvers: { Query: { quick: () => 'now', slow: () => sleep(50, 'later') } },
  }),
  plugins: [useDeferStream()],
  logging: false,
});

const COMPLETION = [
  completionEvent({ role: 'assistant', content: '' }),
  ...WORDS.map((content) => completionEvent({ content })),
  completionEvent({}, 'stop'),
];
const OLLAMA_REPLY = [...WORDS.map((word) => ollamaRecord(word, false)), ollamaRecord('', true)];
const LOG_FRAMES = [dockerFrame(2, 'No config file\n'), dockerFrame(1, 'Listening on port 80\n')];
const POD_CHANGES = [podChange('ADDED', '41'), podChange('DELETED', '42')];

/** Each watch gives one change and ends. Status 204 then stops the example, which a real server would never do. */
const pods: RequestListener = (request, response) => {
  const version = /resourceVersion=(\d+)/.exec(request.url ?? '')?.[1];
  const change = POD_CHANGES[Number(version) - 40];
  if (version === undefined) response.end('{"metadata":{"resourceVersion":"40"},"items":[{"metadata":{"name":"db"}}]}');
  else if (change === undefined) response.writeHead(204).end();
  else void writeNdjson([change], { contentType: 'application/json' }).sendTo(response);
};

const ROUTES: Readonly<Record<string, RequestListener>> = {
  '/v1/chat/completions': sending(() => writeEvents(COMPLETION, { endMarker: '[DONE]' })),
  '/api/chat': sending(() => writeNdjson(OLLAMA_REPLY)),
  '/containers/web/logs': sending(
    () =>
      new ChunkedOutput(LOG_FRAMES, { contentType: 'application/vnd.docker.multiplexed-stream', chunkDelimiter: '' }),
  ),
  '/api/v1/namespaces/default/pods': pods,
  '/export.ndjson.gz': (_request, response) => response.end(gzipSync('{"id":1,"name":"Ada"}\n{"id":"two"}\n')),
  '/updates': updates,
  '/video.mjpg': camera,
  '/graphql': graphql,
};

/** Answers for every server that an example names. */
export const standIn: RequestListener = (request, response) => {
  const route = withLlmRoutes(ROUTES)[request.url?.split('?')[0] ?? ''];
  if (route) route(request, response);
  else response.writeHead(404).end();
};
