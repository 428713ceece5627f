import { z } from 'zod';

export const Messages = z.array(z.object({ role: z.enum(['user', 'assistant']), content: z.string() })).min(1);

/** The arguments of the one tool that the model is offered. */
export const TripPlan = z.object({
  city: z.string(),
  days: z.array(z.object({ title: z.string(), stops: z.array(z.string()) })),
});

/** What the chat route sends. The route and the page both use this map, so both get the same types. */
export const chatEvents = {
  text: z.string(),
  tool: z.object({ index: z.number(), name: z.string() }),
  arguments: z.object({ index: z.number(), json: z.string() }),
  stopped: 'text',
  failed: 'text',
} as const;

/** Sent only after a whole answer. The reader throws if the stream ends without it. */
export const endMarker = '[DONE]';
