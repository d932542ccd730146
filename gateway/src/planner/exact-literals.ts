import type { FetchNode } from '@apollo/query-planner';
import { isInexact } from '@orrery/runtime/exact-numbers';
import {
  Kind,
  print,
  visit,
  type FloatValueNode,
  type IntValueNode,
  type OperationDefinitionNode,
} from 'graphql';

interface Disguise {
  readonly normalised: OperationDefinitionNode;
  /** Undefined if nothing was changed. */
  readonly restore: ((fetch: FetchNode) => FetchNode) | undefined;
}

/**
 * The planner reads each number into a double, and prints that. So one that a double would change travels as an
 * integer that the operation does not otherwise hold, and gets its own digits back in the plan's calls.
 */
export function disguiseNumbers(normalised: OperationDefinitionNode): Disguise {
  const standIns = new Map<string, string>();
  let text: string | undefined;
  let next = 2 ** 52;

  function disguise({ value }: IntValueNode | FloatValueNode): IntValueNode | undefined {
    if (!isInexact(value) && !/^-?\d{16}/.test(value)) return undefined;
    text ??= print(normalised);
    while (text.includes(String(next))) next++;
    const standIn = standIns.get(value) ?? String(next++);
    standIns.set(value, standIn);
    return { kind: Kind.INT, value: standIn };
  }

  const disguised = visit(normalised, { IntValue: { leave: disguise }, FloatValue: { leave: disguise } });
  const originals = new Map(Array.from(standIns, ([digits, standIn]) => [standIn, digits]));
  const restore = (fetch: FetchNode): FetchNode => ({
    ...fetch,
    operation: fetch.operation.replaceAll(/\b\d{16}\b/g, (found) => originals.get(found) ?? found),
  });
  return { normalised: disguised, restore: standIns.size > 0 ? restore : undefined };
}
