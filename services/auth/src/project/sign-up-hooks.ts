import { reasonOf } from '@orrery/runtime';
import { badInput, defineJob, type AuthConfig, type AuthHookContext, type SignUp } from '@orrery/subgraph';
import { z } from 'zod';
import type { Db } from '../generated/tables.ts';
import type { Context } from '../loaders.ts';
import { usersByIds } from '../store/users.ts';
import { isProjectRole, shownTo } from './claims.ts';
import { withTimeout } from './with-timeout.ts';

const reaction = z.object({ id: z.string(), attributes: z.unknown().optional() });
type Reaction = z.output<typeof reaction>;

const afterSignUpJob = defineJob('after sign-up', reaction);
const jobDeadlineMs = 60_000;

const noAttributes = badInput([
  {
    path: ['data', 'attributes'],
    message: { en: 'This server takes none.', fr: 'Ce serveur n’en accepte pas.' },
  },
]);

/** Asks the project about a sign-up, and gives the roles that it grants. */
export async function admit(
  { state, callService, scope, address }: Context,
  signUp: SignUp,
): Promise<readonly string[]> {
  const { beforeSignUp, afterSignUp } = state.config;
  if (signUp.attributes !== undefined && !beforeSignUp && !afterSignUp) throw noAttributes;
  const context = { callService, log: scope.log, address };
  const { projectRoles = [] } =
    (beforeSignUp && (await withTimeout('beforeSignUp', () => beforeSignUp(signUp, context)))) ?? {};
  const unknown = projectRoles.find((role) => !isProjectRole(state.config, role));
  if (unknown !== undefined)
    throw new Error(`The hook beforeSignUp gave the role "${unknown}", which is not one of the project's`);
  return projectRoles;
}

async function react(
  db: Db,
  config: AuthConfig,
  { id, attributes }: Reaction,
  context: AuthHookContext,
  deadlineMs?: number,
): Promise<void> {
  const [user] = await usersByIds(db, [id]);
  if (user)
    await withTimeout(
      'afterSignUp',
      () => config.afterSignUp?.({ ...shownTo(config, user), attributes }, context),
      deadlineMs,
    );
}

/** Takes over the reactions that did not succeed during their sign-up. Nobody waits for it, so it gives the hook longer. */
export function reactionWorker(
  db: Db,
  config: AuthConfig,
  context: AuthHookContext,
): ReturnType<typeof afterSignUpJob.worker> {
  return afterSignUpJob.worker((given) => react(db, config, given, context, jobDeadlineMs));
}

/**
 * For the sign-up's transaction. It stores the reaction as a job, which is due only after the hook's deadline, and gives
 * the function that tries it at once.
 */
export async function planReaction(
  transaction: Db,
  context: Context,
  given: Reaction,
): Promise<() => Promise<void>> {
  const { db, state, callService, scope } = context;
  const job = await context.enqueue(transaction, afterSignUpJob, given, { delayS: 10 });
  return () =>
    react(db, state.config, given, { callService, log: scope.log })
      .then(() => context.dequeue(afterSignUpJob, job))
      .catch((error: unknown) =>
        scope.log.warn(
          { requestId: scope.id, reason: reasonOf(error) },
          'afterSignUp failed, and will be tried again',
        ),
      );
}
