import { spawn } from 'node:child_process';
import type { RequestListener } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { createSchema, createYoga } from 'graphql-yoga';
import { withLlmRoutes } from './llm-stand-in.js';

const WORDS = ['Hello', ' to', ' you', ' too.'];

function sending(contentType: string, pieces: readonly (string | Uint8Array)[]): RequestListener {
  return (_request, response) => {
    response.writeHead(200, { 'Content-Type': contentType });
    for (const piece of pieces) response.write(piece);
    response.end();
  };
}

const jsonLine = (value: unknown): string => `${JSON.stringify(value)}\n`;

function completionEvent(delta: object, reason: string | null = null): string {
  const choices = [{ index: 0, delta, finish_reason: reason }];
  return `data: ${jsonLine({ id: 'chatcmpl-1', object: 'chat.completion.chunk', model: 'my-model', choices })}\n`;
}

function ollamaRecord(content: string, done: boolean): string {
  return jsonLine({ model: 'my-model', message: { role: 'assistant', content }, done });
}

function dockerFrame(stream: number, text: string): Uint8Array {
  const header = Buffer.from([stream, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32BE(Buffer.byteLength(text), 4);
  return Buffer.concat([header, Buffer.from(text)]);
}

function podChange(type: string, resourceVersion: string): string {
  return jsonLine({ type, object: { kind: 'Pod', apiVersion: 'v1', metadata: { name: 'web', resourceVersion } } });
}

const updates: RequestListener = (request, response) => {
  if (request.headers['last-event-id'] === '1') response.writeHead(204).end();
  else sending('text/event-stream', ['retry: 10\nid: 1\ndata: first\n\n'])(request, response);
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

const ROUTES: Readonly<Record<string, RequestListener>> = {
  '/v1/chat/completions': sending('text/event-stream', [
    completionEvent({ role: 'assistant', content: '' }),
    ...WORDS.map((content) => completionEvent({ content })),
    completionEvent({}, 'stop'),
    'data: [DONE]\n\n',
  ]),
  '/api/chat': sending('application/x-ndjson', [
    ...WORDS.map((word) => ollamaRecord(word, false)),
    ollamaRecord('', true),
  ]),
  '/containers/web/logs': sending('application/vnd.docker.multiplexed-stream', [
    dockerFrame(2, 'No config file\n'),
    dockerFrame(1, 'Listening on port 80\n'),
  ]),
  '/api/v1/namespaces/default/pods': sending('application/json', [
    podChange('ADDED', '41'),
    podChange('DELETED', '42'),
  ]),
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
