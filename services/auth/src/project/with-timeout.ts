/** While a client waits. The gateway gives auth five seconds, in which it must still answer after a hook that hangs. */
const requestMs = 3000;

export async function withTimeout<Result>(
  name: string,
  hook: () => Result | Promise<Result>,
  deadlineMs = requestMs,
): Promise<Result> {
  const { promise: late, reject } = Promise.withResolvers<never>();
  using _timer = setTimeout(
    () => reject(new Error(`The hook ${name} took more than ${deadlineMs} ms`)),
    deadlineMs,
  );
  return await Promise.race([hook(), late]);
}
