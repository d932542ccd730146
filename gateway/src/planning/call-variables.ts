import type { DataObject } from '../subgraphs/subgraph-answer.ts';
import type { Admitted } from './operation.ts';
import { safeVariables } from './safe-names.ts';

/** The variables for a request's subgraph calls. A null condition is an error in the response, and nothing is fetched for it. */
export function callVariables({ operation: { conditions }, variables, coerced }: Admitted): DataObject {
  const all = safeVariables(variables);
  if (conditions.size === 0) return all;
  const given = safeVariables(coerced);
  const holds = (literal: string): boolean =>
    literal.startsWith('!') ? given[literal.slice(1)] === false : given[literal] === true;
  for (const [name, formula] of conditions) all[name] = formula.some((term) => term.every(holds));
  return all;
}
