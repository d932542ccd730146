import { createContext, Script } from 'node:vm';

const runTask = new Script('task()');
const sandbox = createContext({});

/** Only `vm` can stop synchronous code. It throws an error whose code starts with `ERR_SCRIPT_EXECUTION_`. */
export function withTimeout<Result>(
  task: () => Result,
  { timeoutMs, breakOnSigint }: { readonly timeoutMs: number; readonly breakOnSigint?: boolean },
): Result {
  sandbox.task = task;
  try {
    const timeout = Number.isFinite(timeoutMs) ? timeoutMs : undefined;
    return runTask.runInContext(sandbox, { timeout, breakOnSigint, displayErrors: false });
  } finally {
    sandbox.task = undefined;
  }
}
