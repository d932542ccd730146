import {
  ApiError,
  ExactNumber,
  parseExactJson,
  presentError,
  reasonOf,
  type RequestScope,
} from '@orrery/runtime';
import { hookError, refusalFrom } from '../config/hook-errors.ts';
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
    throw refusalFrom(error);
  }
  if (typeof verdict === 'string') throw new ApiError('FORBIDDEN', { en: verdict, fr: verdict });
  if (verdict === false) throw new ApiError('FORBIDDEN', refused);
}

/** What the hook makes of a copy, since subscribers share an event. A stream's place and its end are not the hook's to change. */
async function transformed(
  hook: NonNullable<Hooks['transformResult']>,
  payload: Payload,
  { operation, visit, scope }: Occasion,
): Promise<Payload> {
  const { hasNext, extensions: { eventId } = {} } = payload;
  let result: Payload;
  try {
    const copy = Object(parseExactJson(JSON.stringify(payload)));
    const given: unknown = (await hook(copy, operation, visit)) ?? copy;
    if (!isDataObject(given)) throw new Error('transformResult gave what is no result');
    result = Object(parseExactJson(JSON.stringify(given)));
  } catch (error) {
    // It may have been there to hide something.
    const { extensions, ...fault } = presentError(hookError(error), scope);
    const outcome = operation.kind === 'mutation' && { outcome: 'UNKNOWN' };
    result = { errors: [{ ...fault, extensions: { ...extensions, ...outcome } }] };
  }
  return {
    ...result,
    errors: result.errors?.length ? result.errors : undefined,
    extensions: eventId === undefined ? result.extensions : { ...result.extensions, eventId },
    hasNext,
  };
}

interface Occasion {
  readonly operation: SeenOperation;
  readonly visit: Visit;
  readonly scope: RequestScope;
}

/** Passes a result through `transformResult`, and shows it to `onResult`, which nobody waits for. Undefined with neither. */
export function resultHooks(
  { transformResult, onResult }: Hooks,
  occasion: Occasion,
): ((result: Payload) => Promise<Payload>) | undefined {
  if (!transformResult && !onResult) return undefined;
  const { operation, visit, scope } = occasion;
  return async (given) => {
    const result = transformResult ? await transformed(transformResult, given, occasion) : given;
    Promise.try(() => onResult?.(result, operation, visit)).catch((error: unknown) =>
      scope.log.error({ requestId: visit.requestId, reason: reasonOf(error) }, 'onResult failed'),
    );
    return result;
  };
}
