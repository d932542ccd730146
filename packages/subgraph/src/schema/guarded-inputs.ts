import { isDeepStrictEqual } from 'node:util';
import {
  getNamedType,
  isInputObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedInputType,
} from 'graphql';
import type { Guard, ReadGuards } from './read-guards.ts';
import type { Arguments } from './wrap-field.ts';

type Input = GraphQLArgument | GraphQLInputField;

export interface GuardedInputs {
  /** Every guard that a call can come under. */
  readonly possible: readonly Guard[];
  /** Those of the arguments and input fields that a call gives, other than at their defaults. */
  metBy(args: Arguments): Guard[];
}

const fieldsOf = (type: GraphQLNamedInputType): Input[] =>
  isInputObjectType(type) ? Object.values(type.getFields()) : [];

export function guardedInputs(args: readonly GraphQLArgument[], guardsOn: ReadGuards): GuardedInputs {
  // A map visits what is added to it on the way, and input types may be recursive.
  const reached = new Map<Input, Guard[]>(args.map((arg) => [arg, []]));
  for (const [input, guards] of reached) {
    const type = getNamedType(input.type);
    guards.push(...guardsOn(input), ...guardsOn(type));
    for (const field of fieldsOf(type)) if (!reached.has(field)) reached.set(field, []);
  }

  function collect(values: unknown, inputs: readonly Input[], found: Set<Guard>): Set<Guard> {
    if (typeof values !== 'object' || values === null) return found;
    if (Array.isArray(values)) {
      for (const item of values) collect(item, inputs, found);
      return found;
    }
    for (const input of inputs) {
      const value: unknown = Object.hasOwn(values, input.name) ? Reflect.get(values, input.name) : undefined;
      if (isDeepStrictEqual(value, input.defaultValue, { skipPrototype: true })) continue;
      for (const guard of reached.get(input) ?? []) found.add(guard);
      collect(value, fieldsOf(getNamedType(input.type)), found);
    }
    return found;
  }

  return { possible: [...reached.values()].flat(), metBy: (given) => [...collect(given, args, new Set())] };
}
