import {
  getNamedType,
  isInputObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
} from 'graphql';
import { wrapField, type Arguments, type Field } from './wrap-field.ts';

type Input = GraphQLArgument | GraphQLInputField;

function withDefaults(values: Arguments, inputs: readonly Input[]): Arguments {
  const filled = { ...values };
  for (const { name, type, defaultValue } of inputs) {
    const value = values[name];
    if (value === null && defaultValue !== undefined) filled[name] = defaultValue;
    else if (typeof value === 'object') filled[name] = withNestedDefaults(value, type);
  }
  return filled;
}

function withNestedDefaults(value: unknown, type: GraphQLInputType): unknown {
  const named = getNamedType(type);
  if (!isInputObjectType(named) || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withNestedDefaults(item, named));
  return withDefaults({ ...value }, Object.values(named.getFields()));
}

/** GraphQL applies a default to an omitted value only. In this API an explicit null means the default too. */
export function nullMeansDefault<Context>(field: Field<Context>): void {
  const mayHaveDefault = ({ defaultValue, type }: Input): boolean =>
    defaultValue !== undefined || isInputObjectType(getNamedType(type));
  if (!field.args.some(mayHaveDefault)) return;
  wrapField(
    field,
    (inner) => (parent, args, context, info) => inner(parent, withDefaults(args, field.args), context, info),
  );
}
