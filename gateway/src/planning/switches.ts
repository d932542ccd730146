import {
  Kind,
  visit,
  type DirectiveNode,
  type DocumentNode,
  type SelectionNode,
  type ValueNode,
} from 'graphql';
import type { DataObject } from '../subgraphs/subgraph-answer.ts';

/*
 * `@skip`, `@include` and `@defer` are decided before planning, so an operation has a plan for each setting of
 * their variables. Given a variable condition beside a `@requires`, Apollo's planner may skip other fields with it.
 */

export const isDefer = ({ name }: DirectiveNode): boolean => name.value === 'defer';

export const isCondition = ({ name }: DirectiveNode): boolean =>
  name.value === 'skip' || name.value === 'include';

export function argumentOf(directive: DirectiveNode, name: string): ValueNode | undefined {
  return directive.arguments?.find((argument) => argument.name.value === name)?.value;
}

/** The variables that such directives read, and whether any is a `@defer`. */
export function switchesIn(document: DocumentNode): { switches: string[]; hasDefers: boolean } {
  const names = new Set<string>();
  let hasDefers = false;
  visit(document, {
    Directive(node): void {
      const condition = (isDefer(node) || isCondition(node)) && argumentOf(node, 'if');
      if (condition && condition.kind === Kind.VARIABLE) names.add(condition.name.value);
      hasDefers ||= isDefer(node);
    },
  });
  return { switches: [...names], hasDefers };
}

export function conditionOf(directive: DirectiveNode, switches: DataObject): unknown {
  const condition = argumentOf(directive, 'if');
  if (condition?.kind === Kind.VARIABLE) return switches[condition.name.value];
  return condition?.kind === Kind.BOOLEAN ? condition.value : undefined;
}

/** A null condition is an error in the response, and nothing is fetched for it. */
export function isLeftOut({ directives = [] }: SelectionNode, switches: DataObject): boolean {
  return directives.some(
    (directive) =>
      isCondition(directive) && conditionOf(directive, switches) !== (directive.name.value === 'include'),
  );
}
