import {
  getNamedType,
  isInputObjectType,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLField,
  type GraphQLInputType,
} from 'graphql';
import type { CostHints } from './cost-hints.ts';
import type { Paging } from './page-size.ts';

export interface ArgumentCost {
  /** The `@cost` of each argument and input field that has a value. */
  weight: number;
  /** What a subgraph has to check each time that the field runs. */
  bytes: number;
}

/** Checking a value takes about as long as reading this much text. */
const bytesOfValue = 64;

/** Weighs the arguments of one use of a field, with the variables in their places. */
export function argumentCost(
  node: FieldNode,
  coordinate: string,
  field: GraphQLField<unknown, unknown>,
  { hints, variables }: Pick<Paging, 'variables'> & { readonly hints: CostHints },
): ArgumentCost {
  const cost = { weight: 0, bytes: 0 };

  function add(value: unknown, type: GraphQLInputType | undefined, weight = 0): void {
    if (value === undefined || value === null) return;
    cost.weight += weight;
    cost.bytes += bytesOfValue + (typeof value === 'string' ? Buffer.byteLength(value) : 0);
    if (Array.isArray(value)) {
      for (const item of value) add(item, type);
    } else if (typeof value === 'object') {
      const named = getNamedType(type);
      const fields = isInputObjectType(named) ? named.getFields() : undefined;
      for (const [name, inner] of Object.entries(value))
        add(inner, fields?.[name]?.type, fields && hints.get(`${named?.name}.${name}`)?.weight);
    }
  }

  for (const { name, value } of node.arguments ?? []) {
    add(
      valueFromASTUntyped(value, variables),
      field.args.find((argument) => argument.name === name.value)?.type,
      hints.get(`${coordinate}(${name.value}:)`)?.weight,
    );
  }
  return cost;
}
