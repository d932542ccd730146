/** How far the calls of a deferred plan have got: deferred calls wait for the ones that they need, and parts for their calls. */
export class Progress {
  readonly #calls = new Map<
    string,
    { left: number; readonly done: Promise<void>; readonly end: () => void }
  >();
  readonly #parts: { readonly label: string | undefined; readonly done: Promise<unknown> }[] = [];

  /** The ids of the plan's calls. A call that was split has its id several times. */
  constructor(ids: readonly string[]) {
    for (const [id, { length }] of Map.groupBy(ids, (each) => each)) {
      const { promise: done, resolve: end } = Promise.withResolvers<void>();
      this.#calls.set(id, { left: length, done, end });
    }
  }

  endCall(id: string): void {
    const call = this.#calls.get(id);
    if (call && --call.left === 0) call.end();
  }

  startPart(label: string | undefined, needs: readonly string[], makeCalls: () => unknown): void {
    const done = Promise.all(needs.map(async (id) => this.#calls.get(id)?.done)).then(makeCalls);
    // Whoever waits for it gets the failure. A part that no object needs has nobody.
    done.catch(() => {});
    this.#parts.push({ label, done });
  }

  /** To be asked once the part before it is done. For a part that the planner did not keep apart, it waits for all. */
  async partDone(label: string): Promise<void> {
    const own = this.#parts.filter((part) => part.label === label);
    await (own.length > 0 ? Promise.all(own.map(({ done }) => done)) : this.allDone());
  }

  async allDone(): Promise<void> {
    // A part may start others, which this loop then meets too.
    for (const { done } of this.#parts) await done;
  }
}
