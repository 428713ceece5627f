// Only type-checked, never run.
import * as v from 'valibot';
import { z } from 'zod';
import {
  ChunkedInput,
  type Frame,
  followChunks,
  followEvents,
  type NamedEvent,
  type Part,
  readChunks,
  readEvents,
  readFrames,
  readJsonArray,
  readLines,
  readNdjson,
  readParts,
  resumableDownload,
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

const events = { delta: z.object({ text: z.string() }), row: zod, usage: valibot, failed: 'text' } as const;
gives<NamedEvent<typeof events>>()(readEvents(response, { events, endMarker: '[DONE]', skipEvents: ['ping'] }));
gives<NamedEvent<typeof events>>()(
  followEvents(() => response, { events, retryMs: 1, isLast: (e) => e.event === 'usage' }),
);
for await (const e of readEvents(response, { events })) {
  if (e.event === 'delta') e.data.text satisfies string;
  if (e.event === 'row') e.data.n satisfies number;
  if (e.event === 'failed') e.data satisfies string;
  // @ts-expect-error Each event has only its own data.
  if (e.event === 'usage') e.data.text;
  // @ts-expect-error A name that is not listed.
  if (e.event === 'ping') break;
}
for await (const e of readEvents(response, { events: { message: 'text' } }))
  e satisfies { event: 'message'; data: string };
declare const untyped: ReturnType<typeof JSON.parse>;
gives<ServerEvent>()(readEvents(response, untyped));
gives<ServerEvent>()(followEvents(() => response, untyped));
declare const partial: { row?: typeof valibot } | { other: typeof valibot };
for await (const { data } of readEvents(response, { events: partial })) data.n satisfies number;
const widened = { events: { row: zod, failed: 'text' } };
// @ts-expect-error Without `as const`, this must not pass for the overload that gives strings.
readEvents(response, widened);
// @ts-expect-error The map takes the place of a schema.
readEvents(response, { events, schema: zod });
// @ts-expect-error And of the chunk type.
readEvents(response, { events, chunkType });
// @ts-expect-error Only 'text' stands for no schema.
readEvents(response, { events: { delta: 'json' } });

const download = resumableDownload(({ headers, signal }) => fetch('/', { headers, signal }), { maxRetries: 3 });
const rows = readNdjson(download, { schema: zod, checkpoint: readNdjson(response).checkpoint });
for await (const batch of rows.batches(10)) batch satisfies Row[];
for await (const bytes of download) new Blob([bytes]);
type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };
rows.checkpoint satisfies Json;
followChunks<Row>(async ({ last }) => (last?.n ? null : readNdjson(response))) satisfies AsyncIterable<Row>;
followChunks(() => rows) satisfies AsyncIterable<Row>;
readEvents(response, { events, unknownEvents: 'skip' });
followEvents(() => response, { events, unknownEvents: 'skip', onOpen() {} });

// @ts-expect-error The check itself can fail.
gives<string>()(readNdjson(response));
// @ts-expect-error A promise is no source.
readNdjson(fetch('/'));
