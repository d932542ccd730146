import module from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Failure } from '../failures/failure.ts';
import { startTracing } from '../telemetry/tracing.ts';

let isTuned = false;

/** For a process that holds much, and replaces it now and then. It leaves a program that only embeds a server alone. */
export function collectGarbageSooner(): void {
  if (isTuned) setFlagsFromString('--heap-growing-percent=15');
}

const collectorFlags = [
  // While code is cold, requests are slow and their objects look long-lived. V8 then allocates all later
  // ones from the same lines among the old objects, for good, at a quarter more CPU and 100 MB.
  '--no-allocation-site-pretenuring',
  // On a large machine V8 would let garbage grow to three times the live heap before it collects.
  '--heap-growing-percent=50',
];

function tuneGarbageCollector(): void {
  isTuned = true;
  const missing = collectorFlags.filter((flag) => !process.execArgv.join().includes(flag.replace(/=.*/, '')));
  // Cached code is good only under the flags that it was written with. Written at the exit, it also has what the start ran.
  if (missing.length > 0) module.flushCompileCache();
  for (const flag of missing) setFlagsFromString(flag);
}

export function exitWith(name: string, error: unknown): never {
  console.error(`${name}:`, error instanceof Failure ? error.message : error);
  process.exit(1);
}

/** Starts a server, and stops it on SIGTERM, on SIGINT, or when the process that forked it has gone. */
export async function runProcess(name: string, start: () => Promise<AsyncDisposable>): Promise<void> {
  tuneGarbageCollector();
  const { promise: stopAsked, resolve: askStop } = Promise.withResolvers<unknown>();
  process.on('SIGTERM', askStop).on('SIGINT', askStop).on('disconnect', askStop);
  if (process.send && !process.connected) askStop('disconnect');
  try {
    await using _tracing = await startTracing(name, process.env);
    // Starting can wait for a database. There is nothing to drain yet, so a stop does not wait for it.
    await using server = await Promise.race([start(), stopAsked.then(() => undefined)]);
    if (server && process.connected) process.send?.('started', () => {});
    if (server) await stopAsked;
  } catch (error) {
    exitWith(name, error);
  }
  process.exit(0);
}
