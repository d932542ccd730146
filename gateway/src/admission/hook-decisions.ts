import { reasonOf, type Log, type Requirement } from '@orrery/runtime';
import type { Hooks, Visit } from '../config/types.ts';

/** What the configuration's hooks say of one request. */
export interface Decisions {
  readonly granted: readonly string[];
  /** The labels of progressive overrides that a hook has turned on or off. */
  readonly labels: ReadonlyMap<string, boolean>;
}

export const undecided: Decisions = { granted: [], labels: new Map() };

interface Undecided {
  readonly requirements: readonly Requirement[];
  readonly labels: readonly string[];
}

/** A hook that fails has decided nothing. */
export async function decide(
  { decidePolicy, decideOverride }: Hooks,
  open: Undecided,
  visit: Visit,
  log: Log,
): Promise<Decisions> {
  async function askEach(hook: Hooks['decidePolicy'], names: Iterable<string>): Promise<[string, boolean][]> {
    const answers = Array.from(hook ? names : [], async (name): Promise<[string, boolean][]> => {
      try {
        const answer = await hook?.(name, visit);
        return typeof answer === 'boolean' ? [[name, answer]] : [];
      } catch (error) {
        log.error({ requestId: visit.requestId, name, reason: reasonOf(error) }, 'a hook could not decide');
        return [];
      }
    });
    return (await Promise.all(answers)).flat();
  }

  const policies = new Set(
    open.requirements.flatMap(({ directive, anyOf }) => (directive === 'policy' ? anyOf.flat() : [])),
  );
  const [verdicts, labels] = await Promise.all([
    askEach(decidePolicy, policies),
    askEach(decideOverride, open.labels),
  ]);
  return {
    granted: verdicts.flatMap(([policy, isGranted]) => (isGranted ? policy : [])),
    labels: new Map(labels),
  };
}
