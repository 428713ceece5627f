import { isThenable } from '../core/callbacks.js';
import { type ChunkSource, type Message, messageIn } from './clients.js';
import { responseInError } from './thrown-response.js';

/**
 * Calls the caller's function that makes a request, and passes the response to `open`. That includes a response that
 * the client threw for its status. This never throws synchronously, even if the function does.
 */
export async function sendRequest<Opened>(
  connect: () => ChunkSource | null | PromiseLike<ChunkSource | null>,
  open: (message: Message) => Opened,
): Promise<Opened> {
  try {
    const result = connect();
    // A stream from got may emit `error` before an `await` would resume, which crashes the process if nobody listens.
    return open(messageIn(isThenable(result) ? await result : result));
  } catch (error) {
    const response = responseInError(error, open);
    if (response) return response;
    throw error;
  }
}
