/** A fault that its message explains in full, so it is printed alone and without a stack. */
export class Failure extends Error {
  override name = 'Failure';
}

/** The root cause, in one line. Node reports a refused connection as an AggregateError with no message. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && error.message === '') return reasonOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause === undefined ? error.message : reasonOf(error.cause);
}

/** The `code` of a system, driver or library error. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
