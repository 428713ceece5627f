/**
 * Lets many callers share a request, and still gives each an answer from after its call: those who call while one
 * request is under way share the next.
 */
export function sharedRequest<Result>(request: () => Promise<Result>): () => Promise<Result> {
  let current: Promise<Result> | undefined;
  let next: Promise<Result> | undefined;
  function send(): Promise<Result> {
    if (!current) {
      current = request().finally(() => (current = undefined));
      return current;
    }
    const sendNext = (): Promise<Result> => {
      next = undefined;
      return send();
    };
    next ??= current.then(sendNext, sendNext);
    return next;
  }
  return send;
}
