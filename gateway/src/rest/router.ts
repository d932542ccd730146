import { badRequest } from '@orrery/runtime';
import type { PlacedRoute } from '@orrery/supergraph/operations';
import type { RestOperation } from './shaped-routes.ts';

const segmentsOf = (path: string): string[] => path.replace(/\/$/, '').split('/').slice(1);
const isVariable = (segment: string): boolean => segment.startsWith('{');

/**
 * Gives the operations at a path, a fixed segment before a variable one. Undefined for a path that is none of the
 * REST API's business, which is one whose first segment no route has.
 */
export function createRouter(
  operations: readonly RestOperation[],
): (path: string) => RestOperation[] | undefined {
  const routes = operations
    .map((operation) => ({ operation, segments: segmentsOf(operation.rest.path) }))
    .map((route) => ({
      ...route,
      rank: route.segments.map((segment) => Number(isVariable(segment))).join(''),
    }))
    .toSorted((a, b) => a.rank.localeCompare(b.rank));
  const byFirst = Map.groupBy(routes, ({ segments }) => segments[0]);
  return (path) => {
    const given = segmentsOf(path);
    return byFirst
      .get(given[0])
      ?.filter(
        ({ segments }) =>
          segments.length === given.length &&
          segments.every((segment, index) => (isVariable(segment) ? given[index] : segment === given[index])),
      )
      .map(({ operation }) => operation);
  };
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badRequest(400, {
      en: 'The URL is not percent-encoded UTF-8.',
      fr: 'L’URL n’est pas en UTF-8 encodé avec des pourcentages.',
    });
  }
}

/** The text of each variable in a path that the route matches. */
export function pathValues({ path: template }: PlacedRoute, path: string): [string, string][] {
  const given = segmentsOf(path);
  return segmentsOf(template).flatMap((segment, index) =>
    isVariable(segment) ? [[segment.slice(1, -1), decoded(given[index] ?? '')]] : [],
  );
}
