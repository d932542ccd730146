/** Runs `work` once at a time. All who call during one run share the next, so each gets a run that began after the call. */
export function coalesce<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<Result> | undefined;
  function run(): Promise<Result> {
    next = undefined;
    return work();
  }
  return () => (next ??= last = last.then(run, run));
}
