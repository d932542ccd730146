import { limitExceeded } from '@orrery/runtime';
import type { GraphQLError } from 'graphql';
import type { SubgraphError } from '../subgraphs/subgraph-answer.ts';
import type { Completion } from './complete-response.ts';
import type { LocatedError, Path } from './locate-errors.ts';
import { toGraphqlErrors, unshown, withUnexplained } from './response-errors.ts';

/** Whether a path leads into some data, or to a null that stands for what was there. */
function leadsInto(data: unknown, at: Path, path: Path): boolean {
  if (at.some((step, index) => step !== path[index])) return false;
  let value = data;
  for (const step of path.slice(at.length)) {
    if (typeof value !== 'object' || value === null) return true;
    if (!Object.hasOwn(value, step)) return false;
    value = Reflect.get(value, step);
  }
  return true;
}

const keyOf = ({ path, error }: LocatedError): string => JSON.stringify([path, error.message]);

/** The errors of a response in parts: each goes once, with the first part that holds its place, and all count against one limit. */
export class PartErrors {
  readonly #maxErrors: number;
  readonly #sent = new Map<string, LocatedError>();

  constructor(maxErrors: number) {
    this.#maxErrors = maxErrors;
  }

  /** `reported` are the subgraphs' errors so far. */
  of({ data, met }: Completion, at: Path, reported: readonly LocatedError[]): GraphQLError[] {
    if (this.#sent.size >= this.#maxErrors) return [];
    const own = reported.filter(({ path = at }) => leadsInto(data, at, path));
    return this.#take(withUnexplained(own, met));
  }

  /** For the last part: the subgraphs' errors that have not gone yet. */
  rest(reported: readonly LocatedError[], received: readonly SubgraphError[]): GraphQLError[] {
    return [...this.#take(reported), ...this.#take(unshown(received, [...this.#sent.values()]))];
  }

  #take(located: readonly LocatedError[]): GraphQLError[] {
    const maximum = this.#maxErrors;
    const fresh: LocatedError[] = [];
    for (const locatedError of located) {
      const key = keyOf(locatedError);
      if (this.#sent.size >= maximum || this.#sent.has(key)) continue;
      const isLast = this.#sent.set(key, locatedError).size === maximum;
      fresh.push(
        isLast ? { path: undefined, error: limitExceeded('errors', maximum, maximum) } : locatedError,
      );
    }
    return toGraphqlErrors(fresh);
  }
}
