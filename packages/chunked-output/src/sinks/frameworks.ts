import { isAwsLambda } from '../runtime.js';
import type { FullResponse, HeaderRecord, NodeResponse } from './node-types.js';

/** The parts of Fastify's `reply` that the writer uses. */
export interface FastifyReply {
  readonly raw: NodeResponse;
  readonly request: object;
  getHeader(name: string): unknown;
  getHeaders(): HeaderRecord;
  removeHeader(name: string): { header(name: string, value: unknown): unknown };
  hijack(): unknown;
}

/** An `onSend` hook either calls `done` or returns a promise. */
type OnSendHook = (
  request: object,
  reply: FastifyReply,
  payload: undefined,
  done: (error?: unknown) => void,
) => Promise<unknown> | undefined;

/** The parts of Koa's `ctx` that the writer uses. */
export interface KoaContext {
  readonly res: NodeResponse;
  readonly response: object;
  status: number;
  respond?: boolean | undefined;
}

/** The parts of the `event` of h3 1, which Nuxt uses, that the writer uses. */
export interface H3Event {
  readonly node: { readonly res: NodeResponse };
  respondWith(response: Response): Promise<void>;
}

/** A Node response, and what its framework adds. */
export interface Target {
  readonly response: FullResponse;
  /** Only in Fastify, which keeps the application's headers in the reply and not on the response. */
  readonly reply?: FastifyReply;
  /** Only in Koa. */
  readonly ctx?: KoaContext;
  /** Only in h3. */
  readonly event?: H3Event;
}

/** Recognises the argument of `sendTo` by its shape, so that no framework has to be imported. */
export function targetOf(argument: NodeResponse | FastifyReply | KoaContext | H3Event): Target {
  const reply = argument as FastifyReply;
  const ctx = argument as KoaContext;
  const event = argument as H3Event;
  // This comes first, because applications add `setHeader` to the reply, for middleware such as Passport.
  if (isResponse(reply?.raw) && 'hijack' in reply) return { response: reply.raw, reply };
  if (isResponse(argument)) return { response: argument };
  if (typeof event?.respondWith === 'function' && isResponse(event.node?.res))
    return { response: event.node.res, event };
  if (isResponse(ctx?.res) && ctx.response) return { response: ctx.res, ctx };
  throw new TypeError(
    "sendTo needs Node's response, Fastify's reply or reply.raw, Koa's ctx or the event of h3 1; otherwise use toResponse()",
  );
}

/** Tells the framework that the response is ours to send. */
export function takeOver({ reply, ctx, event }: Target, status: number): void {
  reply?.hijack();
  // Otherwise h3 goes on to its 404 if no headers were sent, as when the client has already left.
  if (event) Object.assign(event, { _handled: true });
  if (!ctx) return;
  ctx.respond = false;
  // Koa starts each response at 404. Only this flag shows whether the application chose that status.
  if (ctx.status === 404 && !(ctx.response as { _explicitStatus?: boolean })._explicitStatus) ctx.status = status;
}

/**
 * Whether the headers must wait for the body's first byte. With `payloadAsStream`, @fastify/aws-lambda discards a body
 * that is still empty when the headers are sent. Fastify's `inject`, which it builds on, does not.
 */
export function needsBodyWithHeaders({ response, reply }: Target): boolean {
  const isInjectedStream = !!(response as { _lightMyRequest?: { stream?: unknown } })._lightMyRequest?.stream;
  return isInjectedStream && (isAwsLambda() || 'awsLambda' in (reply?.request ?? {}));
}

/**
 * Runs the route's `onSend` hooks, which is where plugins add cookies and save sessions. They get no payload, as after
 * `reply.send()`, so none of them can compress or buffer the body.
 *
 * Fastify runs them only for a body that it sends itself, and it would let a failure in HTTP/2 look like an end. It has
 * no public list of them either, so they are read from the route's context.
 */
export async function runOnSendHooks(reply: FastifyReply): Promise<void> {
  const request = reply.request as Record<symbol, { readonly onSend: readonly OnSendHook[] | null } | undefined>;
  const key = Object.getOwnPropertySymbols(request).find((symbol) => symbol.description === 'fastify.context');
  for (const hook of request[key as symbol]?.onSend ?? []) {
    await new Promise((resolve, reject) => {
      hook(request, reply, undefined, (error) => (error ? reject : resolve)(error))?.then?.(resolve, reject);
    });
  }
}

function isResponse(value: unknown): value is FullResponse {
  return typeof (value as NodeResponse | undefined)?.setHeader === 'function';
}
