import { baseType } from '@apollo/federation-internals';
import { visit, type OperationDefinitionNode } from 'graphql';
import type { Plan } from '../planning/plan-nodes.ts';
import { isDefer } from '../planning/switches.ts';
import { deferCalls } from './defer-calls.ts';
import { fieldsOf, joinsOf, type Field } from './joins.ts';
import type { ReadSupergraph } from './read-supergraph.ts';
import { withTimeout } from './with-timeout.ts';

type Ask = (normalised: OperationDefinitionNode) => Plan;

const limitMs = 200;

/**
 * Apollo's planner can defer fields deep in a call, by asking for their entity again. But with a `@requires` or
 * an `@interfaceObject` in the operation it may fail its own assertions, or never end. Then, and should it fail
 * elsewhere, a whole plan is divided instead.
 */
export function deferredPlanner({
  federated,
  facts: { interfaceObjects },
}: ReadSupergraph): (normalised: OperationDefinitionNode, ask: Ask) => Plan {
  const isRisky = (field: Field): boolean =>
    (field.type !== undefined && interfaceObjects.has(baseType(field.type).name)) ||
    joinsOf(field).some(
      (join) => join.requires ?? join.contextArguments ?? interfaceObjects.has(field.parent.name),
    );
  const risky = new Set(
    fieldsOf(federated.schema)
      .filter(isRisky)
      .map(({ name }) => name),
  );

  return (normalised, ask) => {
    let isSafe = true;
    const whole = visit(normalised, {
      Field: ({ name }) => void (isSafe &&= !risky.has(name.value)),
      Directive: (node) => (isDefer(node) ? null : undefined),
    });
    const divide = (): Plan => {
      const plan = ask(whole);
      return plan && plan.kind !== 'Subscription' ? deferCalls(plan, normalised.selectionSet) : plan;
    };
    try {
      if (isSafe) return withTimeout(() => ask(normalised), { timeoutMs: limitMs });
    } catch {
      // An error that is the operation's own comes again.
    }
    return divide();
  };
}
