import { createRequire } from 'node:module';
import { readSettings, setting } from '@orrery/runtime/settings';
import { affordableMb, Exhausted, startSubprocess, type Subprocess } from '@orrery/runtime/subprocess';
import { CompositionFailure } from '../composition-failure.ts';
import type { ComposerTasks } from './main.ts';

const compositionSettings = {
  ORRERY_MAX_COMPOSITION_MS: setting.limit().default(300_000),
  ORRERY_MAX_COMPOSITION_MB: setting.limit(32).default(affordableMb(2048)),
};

const advice =
  'Raise it, or share less: the work grows fastest with @shareable fields on the implementations of a large interface.';

/** One command often has several tasks. After them the process only holds memory. */
const idleMs = 2000;

let composer: Subprocess<ComposerTasks> | undefined;
let idle: NodeJS.Timeout | undefined;
let last: Promise<unknown> = Promise.resolve();

/** Runs a task in the composer process, after those before it. Past a limit it throws a `CompositionFailure`. */
export function inComposer<Name extends keyof ComposerTasks>(
  name: Name,
  input: Parameters<ComposerTasks[Name]>[0],
): Promise<Awaited<ReturnType<ComposerTasks[Name]>>> {
  async function run(): ReturnType<typeof inComposer<Name>> {
    const { ORRERY_MAX_COMPOSITION_MS: maxMs, ORRERY_MAX_COMPOSITION_MB: maxMb } = readSettings(
      compositionSettings,
      process.env,
    );
    clearTimeout(idle);
    if (!composer?.isRunning())
      composer = startSubprocess(createRequire(import.meta.url).resolve('#composer'), maxMb);
    try {
      return await composer.run(name, input, maxMs);
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      const limit =
        error.resource === 'time'
          ? `more time than ORRERY_MAX_COMPOSITION_MS allows (${maxMs} ms)`
          : `more memory than ORRERY_MAX_COMPOSITION_MB allows (${maxMb} MB)`;
      throw new CompositionFailure([
        { message: `Composing these subgraphs takes ${limit}. ${advice}`, places: [] },
      ]);
    } finally {
      idle = setTimeout(() => void composer?.stop(), idleMs).unref();
    }
  }
  const result = last.then(run);
  last = result.catch(() => {});
  return result;
}
