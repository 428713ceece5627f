import { HeaderMap } from '@x/multivalued';
import type { Writer } from '../flow/writer.js';
import { cleanHeaders, isEncoded } from '../headers.js';
import { needsBodyWithHeaders, runOnSendHooks, type Target, takeOver } from './frameworks.js';
import type { Zlib } from './gzip-sink.js';
import { setHeaders } from './node-headers.js';
import { NodeResponseSink } from './node-response.js';

/** Sends the headers, and connects the writer to the response. With `zlib`, the body is gzipped if it still can be. */
export function sendToTarget<T>(target: Target, writer: Writer<T>, headers: HeaderMap, zlib: Zlib | undefined): void {
  const { response, reply } = target;
  const { format } = writer;
  const status = format.fixedHead?.status ?? 200;
  const holdsHeaders = needsBodyWithHeaders(target);
  const sink = new NodeResponseSink(response, writer, holdsHeaders);
  const needsHeaders = (): boolean => !sink.isClosed && !response.headersSent;

  if (needsHeaders()) setHeaders(target, format, cleanHeaders(headers, format));
  const gzips = zlib && needsHeaders() && !isEncoded((reply ?? response).getHeader('Content-Encoding'));
  takeOver(target, status);
  writer.attach(sink, gzips ? zlib : undefined);

  const start = (): void => {
    if (needsHeaders()) {
      // Fastify's hooks may have changed the reply's headers, but a fixed head stays as it is.
      if (reply) setHeaders(target, format);
      if (reply && format.fixedHead) setHeaders({ response }, format, cleanHeaders(new HeaderMap(), format));
      if (gzips) response.setHeader('Content-Encoding', 'gzip');
      if (!holdsHeaders) response.flushHeaders?.();
    }
    sink.start();
  };
  if (status >= 400 && response.headersSent) {
    // Under the status that has gone out, the body would pass for a stream that ended well.
    writer.onWriteError(new Error(`The status ${status} cannot be sent, because the headers have been sent`));
  } else if (reply && needsHeaders()) {
    runOnSendHooks(reply)
      .then(start)
      .catch((error) => writer.onWriteError(error));
  } else start();
}
