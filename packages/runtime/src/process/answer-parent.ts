import { flushCompileCache } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Failure } from '../failures/failure.ts';

export type Reply = { readonly output: unknown } | { readonly error: Error; readonly isFailure: boolean };

/** The other end of `startSubprocess`. The process ends when its parent does. */
export function answerParent(tasks: Readonly<Record<string, (input: never) => unknown>>): void {
  // Not on the command line, where they would make Node compile its own modules anew.
  setFlagsFromString('--heap-growing-percent=25');
  // A load's objects last, and V8 would then put all later ones from the same lines among the old, at half as much CPU again.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // A signal to the whole group is for the parent, which may still need this process while it drains.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit(0));
  process.on('message', ({ name, input }: { name: string; input: never }) => {
    // Node would write its cache of compiled code at the exit, and this process is killed.
    const send = (reply: Reply): void => void process.send?.(reply, () => flushCompileCache());
    Promise.try(() => tasks[name]?.(input))
      .then((output) => send({ output }))
      .catch((error: unknown) =>
        send({
          error: error instanceof Error ? error : new Error(String(error)),
          isFailure: error instanceof Failure,
        }),
      );
  });
}
