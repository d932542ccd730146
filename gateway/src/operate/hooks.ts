import { ApiError, ExactNumber, reasonOf, type Log } from '@orrery/runtime';
import { hookError } from '../config/hook-errors.ts';
import type { Hooks, SeenOperation, Visit } from '../config/types.ts';
import type { Payload } from '../execution/deliver-parts.ts';
import { isDataObject } from '../subgraphs/subgraph-answer.ts';

/** Coerced variables with each long number as the text of its digits, so that a hook checks the id that a subgraph gets. */
export function withDigits(coerced: unknown, sent: unknown): unknown {
  if (Array.isArray(coerced))
    return coerced.map((item, index) => withDigits(item, Array.isArray(sent) ? sent[index] : sent));
  if (sent instanceof ExactNumber) return String(sent);
  if (!isDataObject(coerced) || !isDataObject(sent)) return coerced;
  return Object.fromEntries(
    Object.entries(coerced).map(([key, value]) => [key, withDigits(value, sent[key])]),
  );
}

const refused = { en: 'This operation is not allowed.', fr: 'Cette opération n’est pas autorisée.' };

export async function requireApproval(
  hook: NonNullable<Hooks['onOperation']>,
  operation: SeenOperation,
  visit: Visit,
): Promise<void> {
  let verdict: unknown;
  try {
    verdict = await hook(operation, visit);
  } catch (error) {
    throw hookError(error);
  }
  if (typeof verdict === 'string') throw new ApiError('FORBIDDEN', { en: verdict, fr: verdict });
  if (verdict === false) throw new ApiError('FORBIDDEN', refused);
}

/** Shows a result to the hook, which nobody waits for, and gives it back. */
export function showResult(
  hook: Hooks['onResult'],
  operation: SeenOperation,
  visit: Visit,
  log: Log,
): (result: Payload) => Payload {
  const show = async (result: Payload): Promise<void> => hook?.(result, operation, visit);
  return (result) => {
    if (hook)
      show(result).catch((error: unknown) =>
        log.error({ requestId: visit.requestId, reason: reasonOf(error) }, 'onResult failed'),
      );
    return result;
  };
}
