import { isSchema } from 'graphql';
import { contractId, describeContract, type Contract } from '../contract/contract.ts';
import { acceptance } from './accepting.ts';
import { apiChanges } from './api-changes.ts';
import type { FoundChange } from './changes.ts';
import { sideOf, type Sides } from './sides.ts';

export interface ContractsToCheck {
  readonly supergraph: string;
  readonly before: string | undefined;
  /** The project's own, which has to be valid. */
  readonly own: Contract | undefined;
  /** One of these that was invalid before holds nobody up. */
  readonly served: readonly Contract[];
}

export function distinct(contracts: readonly (Contract | undefined)[]): Contract[] {
  return [...new Map(contracts.flatMap((each) => (each ? [[contractId(each), each]] : []))).values()];
}

export function invalidContracts({ supergraph, before, own, served }: ContractsToCheck): {
  errors: string[];
  notes: string[];
} {
  const after = sideOf(supergraph);
  const invalid = distinct([own, ...served]).flatMap((contract) => {
    const api = after.api(contract);
    if (isSchema(api)) return [];
    const isOld =
      contractId(contract) !== contractId(own) && !!before && !isSchema(sideOf(before).api(contract));
    return { message: api.message, isOld };
  });
  return {
    errors: invalid.filter(({ isOld }) => !isOld).map(({ message }) => message),
    notes: invalid
      .filter(({ isOld }) => isOld)
      .map(({ message }) => `${message} It was invalid before this change.`),
  };
}

/** What changes for a contract's clients and not for the whole graph's, as when a tag comes or goes. */
export async function contractChanges(
  contract: Contract,
  sides: Sides,
  ofWhole: readonly FoundChange[],
  accept: readonly string[],
): Promise<{ changes: FoundChange[]; accepted: string[] }> {
  const [before, after] = [sides.before.api(contract), sides.after.api(contract)];
  if (!isSchema(before) || !isSchema(after)) return { changes: [], accepted: [] };
  const known = new Set(ofWhole.map(({ coordinate }) => coordinate));
  const said = new Set(ofWhole.map(({ message }) => message));
  const changes = (await apiChanges(before, after))
    .filter(({ severity, coordinate, message }) =>
      severity === 'breaking' ? !said.has(message) : !known.has(coordinate),
    )
    .map((change): FoundChange => ({
      ...change,
      // What was hidden is now for all of its clients to see.
      severity: change.severity === 'breaking' ? 'breaking' : 'dangerous',
      message: `${change.message}, in ${describeContract(contract)}`,
      contract: contractId(contract),
    }));
  return {
    changes,
    accepted: changes.map(({ coordinate }) => coordinate).filter(acceptance(accept, before, after)),
  };
}
