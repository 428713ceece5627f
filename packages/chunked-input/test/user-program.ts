// Only type-checked, never run.
import * as v from 'valibot';
import { z } from 'zod';
import {
  ChunkedInput,
  type Frame,
  followEvents,
  type Part,
  readChunks,
  readEvents,
  readFrames,
  readJsonArray,
  readLines,
  readNdjson,
  readParts,
  type ServerEvent,
} from '../dist/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function gives<Expected>(): <T>(
  input: ChunkedInput<T>,
  ...proof: Same<T, Expected> extends true ? [] : [never]
) => void;
declare const response: Response;

type Row = { n: number };
const zod = z.object({ n: z.string().transform(Number) });
const valibot = v.object({ n: v.number() });
const chunkType = 'application/json';

gives<string>()(readLines(response));
gives<string>()(readLines(response, { isLast: (line) => line.startsWith('.') }));
gives<unknown>()(readLines(response, { chunkType }));
gives<unknown>()(readNdjson(response));
gives<Row>()(readNdjson<Row>(response));
gives<Row>()(readNdjson(response, { schema: zod, isLast: (row) => row.n > 1 }));
gives<Row>()(readJsonArray(response, { schema: valibot, path: ['a', 0] }));
gives<Row>()(readChunks(response, { schema: valibot }));
gives<Row>()(new ChunkedInput(response, { schema: zod }));
gives<ServerEvent>()(readEvents(response, { endMarker: '[DONE]' }));
gives<ServerEvent<unknown>>()(readEvents(response, { chunkType }));
gives<ServerEvent<Row>>()(readEvents(response, { chunkType, schema: zod, isLast: ({ data }) => data.n > 1 }));
gives<ServerEvent<Row>>()(
  followEvents(({ headers, signal }) => fetch('/', { headers, signal }), { chunkType, schema: valibot }),
);
gives<Part<Row>>()(readParts(response, { schema: zod }));
gives<Frame<Uint8Array>>()(readFrames<Uint8Array>(response, { format: 'docker' }));

// @ts-expect-error The check itself can fail.
gives<string>()(readNdjson(response));
// @ts-expect-error A promise is no source.
readNdjson(fetch('/'));
