import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { writeFileAtomically } from '@orrery/runtime/files';
import { z } from 'zod';
import { dataPaths } from './layout.ts';
import { isLocked } from './lock.ts';
import { readJson } from './read-json.ts';

// Only `up` can hold a service stopped, and only it knows which databases it was given. So `reset` asks it, through
// files: they need no port, and only someone who may write to the data directory can ask.

const POLL_MS = 200;

const Request = z.object({ service: z.string() });
const Answer = z.object({ error: z.string().optional() });

/** Has the running `up` reset a service, and waits for that. */
export async function requestReset(directory: string, service: string, signal: AbortSignal): Promise<void> {
  const file = join(dataPaths(directory).resets, randomUUID());
  await writeFileAtomically(`${file}.asked`, JSON.stringify({ service }));
  try {
    for (;;) {
      const isOver = signal.aborted || !isLocked(directory);
      const answer = readJson(`${file}.answered`, Answer);
      if (answer?.error) throw new Failure(answer.error);
      if (answer) return;
      if (isOver) {
        const state = existsSync(`${file}.asked`) ? 'was not reset' : 'may have been reset';
        throw new Failure(`${signal.aborted ? 'Interrupted' : 'Orrery stopped'}, and ${service} ${state}.`);
      }
      await sleep(POLL_MS / 4);
    }
  } finally {
    for (const ending of ['asked', 'answered']) rmSync(`${file}.${ending}`, { force: true });
  }
}

/** For the holder of the lock, before it publishes its state. What an earlier run was asked must not wipe data now. */
export function discardResetRequests(directory: string): void {
  rmSync(dataPaths(directory).resets, { recursive: true, force: true });
}

/** Carries out each request until the signal. One that hangs does not hold up the next. */
export async function serveResetRequests(
  directory: string,
  reset: (service: string) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const folder = dataPaths(directory).resets;

  async function serve(file: string): Promise<void> {
    // This fails if the request has just been withdrawn.
    renameSync(`${file}.asked`, `${file}.taken`);
    const answer = await Promise.try(() => reset(readJson(`${file}.taken`, Request)?.service ?? '')).then(
      () => ({}),
      (error: unknown) => ({ error: reasonOf(error) }),
    );
    rmSync(`${file}.taken`, { force: true });
    await writeFileAtomically(`${file}.answered`, JSON.stringify(answer));
  }

  while (!(await sleep(POLL_MS, false, { signal }).catch(() => true))) {
    const names = existsSync(folder) ? readdirSync(folder) : [];
    for (const name of names.filter((each) => each.endsWith('.asked')))
      serve(join(folder, name.slice(0, -'.asked'.length))).catch((error: unknown) =>
        console.error(reasonOf(error)),
      );
  }
}
