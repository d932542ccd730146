import { existsSync, rmSync } from 'node:fs';
import { reasonOf } from '@orrery/runtime/failure';
import { writeFileAtomically } from '@orrery/runtime/files';
import { z } from 'zod';
import { dataPaths } from './layout.ts';
import { readJson } from './read-json.ts';

/** A pid is null while its process is down, and for someone else's subgraph. */
const Process = z.object({ url: z.string(), pid: z.int().nullable() });

const RunState = z.object({
  pid: z.int(),
  /** The registry's directory has none. */
  gateway: Process.extend({ adminUrl: z.string() }).optional(),
  subgraphs: z.array(
    Process.extend({ name: z.string(), local: z.boolean(), adminUrl: z.string().optional() }),
  ),
  postgres: Process.optional(),
  /** An older `up` would leave a request from `orrery reset` unanswered. */
  takesResets: z.boolean().optional(),
});

/** What `orrery up` tells other commands. It is true only while the directory is locked. */
export type RunState = z.infer<typeof RunState>;

export interface RunStateFile extends AsyncDisposable {
  /** Whether the run before this one was killed. */
  wasLeftBehind: boolean;
  save: (state: RunState) => Promise<void>;
}

export function readRunState(directory: string): RunState | undefined {
  return readJson(dataPaths(directory).runState, RunState);
}

/** For the holder of the lock. */
export function trackRunState(directory: string): RunStateFile {
  const file = dataPaths(directory).runState;
  const wasLeftBehind = existsSync(file);
  rmSync(file, { force: true });

  // One write at a time, or an older state could land last. A full disk must not stop the graph.
  let writing = Promise.resolve();
  return {
    wasLeftBehind,
    save(state) {
      writing = writing
        .then(() => writeFileAtomically(file, JSON.stringify(state)))
        .catch((error: unknown) => console.error(reasonOf(error)));
      return writing;
    },
    async [Symbol.asyncDispose]() {
      await writing;
      rmSync(file, { force: true });
    },
  };
}
