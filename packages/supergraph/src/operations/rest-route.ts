import { Failure } from '@orrery/runtime/failure';
import { OperationTypeNode, type DocumentNode, type OperationDefinitionNode } from 'graphql';
import type { RestRoute } from './directives.ts';
import { fieldsAt, fieldsIn, keyOf } from './response-keys.ts';

/** A route, with where each of its variables comes from and where its answer is. */
export interface PlacedRoute extends Omit<RestRoute, 'result' | 'query'> {
  readonly result: readonly string[];
  readonly sources: ReadonlyMap<string, 'path' | 'query' | 'body'>;
  readonly takesBody: boolean;
}

const placeholdersIn = (template: string): string[] =>
  Array.from(template.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);

/** It throws if the directive and the operation do not go together. */
export function placeRoute(
  { query, ...route }: RestRoute,
  operation: OperationDefinitionNode,
  document: DocumentNode,
): PlacedRoute {
  const { method, path, body, location = '' } = route;
  const variables = (operation.variableDefinitions ?? []).map(({ variable }) => variable.name.value);
  const inPath = placeholdersIn(path);
  const takesBody = method !== 'GET' && method !== 'DELETE';
  const sourceOf = (name: string): 'path' | 'query' | 'body' => {
    if (inPath.includes(name)) return 'path';
    return takesBody && (body ? name === body : !query.includes(name)) ? 'body' : 'query';
  };
  const roots = [...new Set(fieldsIn([operation.selectionSet], document).map(keyOf))];
  const result = route.result?.split('.').filter(Boolean) ?? (roots.length === 1 ? roots : []);
  const has = (keys: readonly string[]): boolean =>
    keys.length === 0 || fieldsAt(operation.selectionSet, keys, document).length > 0;

  const problems = [
    method === 'GET' &&
      operation.operation === OperationTypeNode.MUTATION &&
      'a GET must change nothing, so it cannot be a mutation',
    body && !takesBody && `a ${method} has no body`,
    new Set(inPath).size < inPath.length && 'its path has one variable twice',
    !has(result) && `it does not select its result, ${route.result}`,
    ...[...inPath, ...query, ...(body ? [body] : [])].map(
      (name) => !variables.includes(name) && `it has no variable $${name}`,
    ),
    ...placeholdersIn(location).map(
      (key) =>
        !has([...result, key]) &&
        !variables.includes(key) &&
        `its location needs ${key}, which it does not select`,
    ),
  ].filter(Boolean);
  if (problems.length > 0) throw new Failure(problems.join('; '));
  return { ...route, result, takesBody, sources: new Map(variables.map((name) => [name, sourceOf(name)])) };
}
