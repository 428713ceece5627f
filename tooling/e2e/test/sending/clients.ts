import { once } from 'node:events';
import { connect } from 'node:http2';

/** As much of `fetch` as the tests need, in HTTP/2 without TLS. The result is a Node stream. */
export async function http2Get(url, { signal } = {}) {
  const session = connect(url);
  const stream = session.request({ ':path': new URL(url).pathname }, { signal });
  stream.on('close', () => session.close());
  const [headers] = await once(stream, 'response');
  return Object.assign(stream, { headers });
}

export const upTo = (count) => Array.from({ length: count }, (_, i) => i);
