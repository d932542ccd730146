import { createRequire } from 'node:module';
import { readSettings, setting, type Settings } from '@orrery/runtime/settings';
import { affordableMb, Exhausted, onDemand, startSubprocess } from '@orrery/runtime/subprocess';
import { CompositionFailure } from '../composition-failure.ts';
import type { ComposerTasks } from './main.ts';

export const compositionSettings = {
  /** The deadline for composing, and for comparing two schemas. */
  ORRERY_MAX_COMPOSITION_MS: setting.limit().default(300_000),
  /** The heap for that. Default: 2048, or 60% of a container's memory if that is less. */
  ORRERY_MAX_COMPOSITION_MB: setting.limit(32).default(affordableMb(2048)),
};

const advice =
  'Raise it, or share less: the work grows fastest with @shareable fields on the implementations of a large interface.';

/** One command often has several tasks. After them the process only holds memory. */
const idleMs = 2000;

const limits = (): Settings<typeof compositionSettings> => readSettings(compositionSettings, process.env);

const run = onDemand<ComposerTasks>(
  () =>
    startSubprocess(createRequire(import.meta.url).resolve('#composer'), limits().ORRERY_MAX_COMPOSITION_MB),
  idleMs,
);

/** Runs a task in the composer process, after those before it. Past a limit it throws a `CompositionFailure`. */
export async function inComposer<Name extends keyof ComposerTasks>(
  name: Name,
  input: Parameters<ComposerTasks[Name]>[0],
): Promise<Awaited<ReturnType<ComposerTasks[Name]>>> {
  const { ORRERY_MAX_COMPOSITION_MS: maxMs, ORRERY_MAX_COMPOSITION_MB: maxMb } = limits();
  try {
    return await run(name, input, maxMs);
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    const limit =
      error.resource === 'time'
        ? `more time than ORRERY_MAX_COMPOSITION_MS allows (${maxMs} ms)`
        : `more memory than ORRERY_MAX_COMPOSITION_MB allows (${maxMb} MB)`;
    throw new CompositionFailure([
      { message: `Composing these subgraphs takes ${limit}. ${advice}`, places: [] },
    ]);
  }
}
