import {
  ApiError,
  hasClientCode,
  outcomeUnknown,
  subgraphUnavailable,
  withoutInternals,
} from '@orrery/runtime';
import { z } from 'zod';

const path = z.array(z.union([z.string(), z.number()]));
const object = z.record(z.string(), z.unknown());

export const serviceAnswer = z.object({
  data: object.nullish(),
  errors: z
    .array(z.object({ message: z.string(), path: path.catch([]), extensions: object.catch({}) }))
    .default([]),
  extensions: object.catch({}),
});

type Answer = z.output<typeof serviceAnswer>;

const problems = z
  .array(z.object({ path, message: z.string() }))
  .optional()
  .catch(undefined);

/** These say that the calling service is at fault, which is nothing that its client can act on. */
const notForClients = /^(GRAPHQL_\w+_FAILED|BAD_REQUEST|OPERATION_RESOLUTION_FAILURE)$/;

/** What a mutation that has errors did all the same, if anything. */
function outcomeOf({ data, errors }: Answer): string | undefined {
  if (errors.every((error) => error.path.length > 1)) return 'APPLIED';
  // A field that cannot be null has taken the results of those before it along.
  if (data === null) return 'UNKNOWN';
  const failed = new Set(errors.filter((error) => error.path.length === 1).map((error) => error.path[0]));
  return Object.keys(data ?? {}).some((key) => !failed.has(key)) ? 'PARTIAL' : undefined;
}

/** The error for an answer that is not whole. That nearest the root speaks for all. */
export function errorIn(
  answer: Answer,
  service: string,
  { writes, roots }: { writes: boolean; roots: number },
): ApiError {
  const [nearest] = answer.errors.toSorted((a, b) => a.path.length - b.path.length);
  const { message, extensions } = nearest ?? { message: 'No data', extensions: {} };
  const { code, fields, requestId: _, ...details } = withoutInternals(extensions);
  if (typeof code !== 'string' || !hasClientCode(extensions) || notForClients.test(code)) {
    const hasRun = writes && answer.data !== undefined;
    return (hasRun ? outcomeUnknown : subgraphUnavailable)(service, new Error(message));
  }
  const found = writes ? outcomeOf(answer) : undefined;
  const outcome = found === 'UNKNOWN' && roots === 1 ? undefined : found;
  return new ApiError(code, message, {
    fields: problems.parse(fields),
    details: { ...(outcome && { outcome }), ...details },
  });
}
