/** A hook may run inside a transaction, and a client waits for each. */
const deadlineMs = 5000;

export async function inTime<Result>(name: string, hook: () => Result | Promise<Result>): Promise<Result> {
  const { promise: late, reject } = Promise.withResolvers<never>();
  using _timer = setTimeout(
    () => reject(new Error(`The hook ${name} took more than ${deadlineMs} ms`)),
    deadlineMs,
  );
  return await Promise.race([hook(), late]);
}
