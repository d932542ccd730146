import { Failure } from '@orrery/runtime';
import type { NamedOperation, PlacedRoute } from '@orrery/supergraph/operations';
import type { RestConfig, RouteFunctions } from '../config/rest-types.ts';
import { parametersOf } from './zod-schemas.ts';

export type RestOperation = NamedOperation & {
  readonly rest: PlacedRoute;
  /** Its entry in the configuration, if it has one. */
  readonly functions?: RouteFunctions | undefined;
};

const isRest = (operation: NamedOperation): operation is RestOperation => operation.rest !== undefined;

/** Each would leave `/openapi.json` untrue. */
function faultsOf({ method, status, takesBody }: PlacedRoute, given: RouteFunctions): (string | false)[] {
  const describesAnswer = !!(given.response ?? given.produces);
  return [
    !!given.body && !takesBody && `a ${method} has no body`,
    !!given.query && !parametersOf(given.query) && 'its query must be a z.object',
    describesAnswer && status === 204 && 'a 204 has no response',
    !!given.response && !!given.produces && 'it has both response and produces',
    !!given.answer && !describesAnswer && status !== 204 && 'its answer needs a response or produces',
    !!given.produces && !given.answer && 'its produces needs an answer',
  ];
}

/** The operations that have `@rest`, by name, each with its functions. It throws if the two do not go together. */
export function shapeRoutes(
  operations: readonly NamedOperation[],
  { routes = [] }: RestConfig,
): Map<string, RestOperation> {
  const shaped = new Map(operations.filter(isRest).map((each) => [each.name, each]));
  for (const { operation: name, ...functions } of routes) {
    const operation = shaped.get(name);
    const problems = operation
      ? [!!operation.functions && 'it is listed twice', ...faultsOf(operation.rest, functions)].filter(
          Boolean,
        )
      : ['no operation of that name has @rest'];
    if (!operation || problems.length > 0)
      throw new Failure(`The route ${name} in the gateway's configuration is wrong: ${problems.join('; ')}.`);
    shaped.set(name, { ...operation, functions });
  }
  return shaped;
}
