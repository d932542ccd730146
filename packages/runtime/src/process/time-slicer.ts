/** How long one piece of work may keep the event loop before others have a turn. */
const sliceMs = 10;

/** A request is read just before the immediates run, so it takes two for other sockets to be read in between. */
export const afterOthers = (task: () => void): void => void setImmediate(() => setImmediate(task));

/** For long work, to await between its steps. It gives a promise only once the work has had a slice of time. */
export function timeSlicer(): () => Promise<void> | undefined {
  let since = performance.now();
  let turn: Promise<void> | undefined;
  function startSlice(): void {
    [since, turn] = [performance.now(), undefined];
  }
  return () =>
    performance.now() - since < sliceMs
      ? undefined
      : (turn ??= new Promise<void>(afterOthers).then(startSlice));
}
