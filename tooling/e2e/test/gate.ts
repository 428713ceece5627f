/** Holds a producer until the test has seen what came before, which shows that no chunk waits for a later one. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
