import { Failure } from '../failures/failure.ts';
import { startTracing } from '../telemetry/tracing.ts';
import { holdCompilers, optimiseSooner } from './compilers.ts';
import { tuneGarbageCollector } from './garbage-collector.ts';

export function exitWith(name: string, error: unknown): never {
  console.error(`${name}:`, error instanceof Failure ? error.message : error);
  process.exit(1);
}

/** Starts a server, and stops it on SIGTERM, on SIGINT, or when the process that forked it has gone. */
export async function runProcess(name: string, start: () => Promise<AsyncDisposable>): Promise<void> {
  const { promise: stopAsked, resolve: askStop } = Promise.withResolvers<unknown>();
  process.on('SIGTERM', askStop).on('SIGINT', askStop).on('disconnect', askStop);
  if (process.send && !process.connected) askStop('disconnect');
  try {
    await using _tracing = await startTracing(name, process.env);
    const held = holdCompilers();
    // Starting can wait for a database. There is nothing to drain yet, so a stop does not wait for it.
    await using server = await Promise.race([start(), stopAsked.then(() => undefined)]);
    held[Symbol.dispose]();
    if (server) {
      tuneGarbageCollector();
      optimiseSooner();
      if (process.connected) process.send?.('started', () => {});
      await stopAsked;
    }
  } catch (error) {
    exitWith(name, error);
  }
  process.exit(0);
}
