import { reasonOf, type RequestScope } from '@orrery/runtime';
import type { Problem, RouteErrors } from '../config/rest-types.ts';
import { asDescribed, noContent, type Written } from './write-answer.ts';

type Answer = Written & { readonly status: number };

/** If the function fails, the status is still the problem's. */
function inOwnShape({ responses, answer }: RouteErrors, problem: Problem, scope: RequestScope): Answer {
  try {
    const { status, body } = answer(problem);
    const schema = status in responses ? responses[status] : responses.default;
    if (schema === undefined || !/^[45]\d\d$/.test(String(status)))
      throw new Error(`it gave the status ${status}, which is not among its responses`);
    return { status, ...(schema ? asDescribed(schema, body) : noContent()) };
  } catch (error) {
    scope.log.error({ requestId: scope.id, reason: reasonOf(error) }, "the route's errors.answer failed");
    return { status: problem.status, ...noContent() };
  }
}

export function writeProblem(
  problem: Problem,
  { errors, scheme, scope }: { errors: RouteErrors | undefined; scheme: string; scope: RequestScope },
  more: Readonly<Record<string, string | undefined>> = {},
): Answer {
  const answer = errors
    ? inOwnShape(errors, problem, scope)
    : {
        status: problem.status,
        headers: new Map([['content-type', 'application/problem+json']]),
        body: JSON.stringify(problem),
      };
  for (const [name, value] of Object.entries({
    'cache-control': 'no-store',
    'www-authenticate': answer.status === 401 ? scheme : undefined,
    'retry-after': Number.isInteger(problem.retryAfter) ? String(problem.retryAfter) : undefined,
    ...more,
  }))
    if (value) answer.headers.set(name, value);
  return answer;
}
