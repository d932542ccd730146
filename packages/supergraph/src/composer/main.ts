// The composer process: all the work on whole schemas whose time and memory have no bound.
import { answerParent } from '@orrery/runtime/answer-parent';
import { composeSources } from './compose-sources.ts';

const check = (): Promise<typeof import('./check-tasks.ts')> => import('./check-tasks.ts');

/** Only a check needs that module's libraries. */
function lazily(name: keyof CheckTasks): (input: never) => Promise<unknown> {
  return async (input) => (await check())[name](input);
}

type CheckTasks = Awaited<ReturnType<typeof check>>;
export type ComposerTasks = CheckTasks & { composeSources: typeof composeSources };

answerParent({
  composeSources,
  findChanges: lazily('findChanges'),
  invalidContracts: lazily('invalidContracts'),
  invalidDocuments: lazily('invalidDocuments'),
  isSameSchema: lazily('isSameSchema'),
  notServed: lazily('notServed'),
  resolvedByOthers: lazily('resolvedByOthers'),
});
