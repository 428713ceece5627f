// Only type-checked, never run. Each call has a mistake, and a test reads what the compiler says about it.
import { z } from 'zod';
import { writeEvents } from '../dist/index.js';

const events = { delta: z.object({ text: z.string() }), failed: 'text' } as const;
declare const misspelled: AsyncGenerator<{ event: 'delta'; data: { txt: string } }>;
declare const unlisted: AsyncGenerator<{ event: 'other'; data: string }>;

writeEvents([{ event: 'delta', data: { text: 1 } }], { events });
writeEvents(misspelled, { events });
writeEvents(unlisted, { events });
writeEvents([{ data: 1, id: true }]);
writeEvents([{ data: 1, evnt: 'a' }]);
