import { Broadcaster, writeEvents } from '@x/chunked-output';
import { serve } from '@x/testing';
import { expect, it, vi } from 'vitest';
import { FIREFOX, openInFirefox } from '../firefox.js';
import { describeWith } from '../programs.js';

const PATIENCE_MS = 90_000;

const PAGE = `<!doctype html><script>
  const report = (text) => fetch('/report', { method: 'POST', body: text });
  const source = new EventSource('/events');
  source.addEventListener('open', () => report('open'), { once: true });
  source.onmessage = (event) => report(event.data);
</script>`;

describeWith(FIREFOX, () => {
  it.each(['identity', 'gzip'])(
    'opens an EventSource in %s that has no event yet, and resumes it from an id beyond ASCII',
    {
      timeout: 240_000,
    },
    async (acceptEncoding) => {
      const reports = [];
      const reported = (...wanted) => vi.waitFor(() => expect(reports).toEqual(wanted), PATIENCE_MS);
      const room = new Broadcaster({ history: 10 });
      const first = writeEvents({ keepAliveMs: 0, acceptEncoding });
      const { url } = await serve(async (request, response) => {
        const lastEventId = request.headers['last-event-id'];
        if (request.url !== '/events') {
          if (request.url === '/report') reports.push(String(Buffer.concat(await request.toArray())));
          response.setHeader('Content-Type', 'text/html').end(PAGE);
        } else if (lastEventId) {
          const output = writeEvents({ acceptEncoding });
          room.add(output, { lastEventId });
          output.sendTo(response);
        } else first.sendTo(response);
      });

      openInFirefox(url);
      await reported('open');
      room.add(first);
      room.broadcast({ id: 'zoë-1', data: 'seen', retry: 50 });
      await reported('open', 'seen');
      room.closeAll();
      room.broadcast({ data: 'missed' });
      await reported('open', 'seen', 'missed');
    },
  );
});
