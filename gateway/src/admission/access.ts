import { refusalOf, type Caller, type Requirement } from '@orrery/runtime';
import { TypeInfo, visit, visitWithTypeInfo, type DocumentNode } from 'graphql';
import type { RefusalAt } from '../planning/operation.ts';
import type { AccessRules } from '../supergraph/facts.ts';
import type { LoadedSupergraph } from '../supergraph/load-supergraph.ts';

export interface Rights {
  /** The same for all callers who are refused the same fields of an operation. */
  readonly key: string;
  readonly unmet: readonly Requirement[];
  readonly refusalAt: RefusalAt;
}

const unguarded: Rights = { key: '', unmet: [], refusalAt: () => undefined };

/** All that the fields of a document can require of a caller. */
export function requirementsIn(
  { apiSchema, accessRules }: LoadedSupergraph,
  document: DocumentNode,
): Requirement[] {
  if (accessRules.size === 0) return [];
  const types = new TypeInfo(apiSchema);
  const found = new Set<Requirement>();
  visit(
    document,
    visitWithTypeInfo(types, {
      Field({ name }): void {
        for (const requirement of accessRules.get(`${types.getParentType()?.name}.${name.value}`) ?? [])
          found.add(requirement);
      },
    }),
  );
  return [...found];
}

export function rightsOf(
  { caller, granted }: { readonly caller: Caller; readonly granted: readonly string[] },
  requirements: readonly Requirement[],
  rules: AccessRules,
): Rights {
  if (requirements.length === 0) return unguarded;
  const refusals = new Map(
    requirements.map((requirement) => [requirement, refusalOf(caller, requirement, granted)]),
  );
  return {
    key: Array.from(refusals.values(), (refusal) => (refusal ? 0 : 1)).join(''),
    unmet: requirements.filter((requirement) => refusals.get(requirement)),
    refusalAt(coordinate) {
      const unmet = rules.get(coordinate)?.find((requirement) => refusals.get(requirement));
      return unmet && refusals.get(unmet);
    },
  };
}
