import { withFragments } from '@orrery/supergraph/fragments';
import type { RecordedOperation } from '@orrery/supergraph/in-use';
import { pageArgument } from '@orrery/supergraph/limits';
import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isScalarType,
  isSpecifiedScalarType,
  Kind,
  print,
  stripIgnoredCharacters,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type GraphQLNamedType,
  type GraphQLSchema,
  type ValueNode,
} from 'graphql';
import type { ValidOperation } from '../planning/valid-operation.ts';

/** An operation with every literal removed, which validates and costs as the original does. */
export interface Normalised extends Pick<RecordedOperation, 'text' | 'sizes'> {
  /** The variables that are a switch of `@skip` or `@include`, and those that may be a page size. */
  readonly switches: ReadonlySet<string>;
  readonly sizeVariables: ReadonlySet<string>;
}

/** The usual page sizes stay as they are. Of any other number only the magnitude does. */
const steps = [
  0, 1, 2, 3, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 500, 1000, 2000, 5000, 1e4, 1e5,
];

export const roundedUp = (size: number): number => steps.find((step) => step >= size) ?? 1e6;

/** What an argument's value can do to an operation's cost. Any number but an id is a size, since `@listSize` may come to name it. */
type Role = 'switch' | 'size' | 'data';

export function normalise(schema: GraphQLSchema, operation: ValidOperation): Normalised {
  const [switches, sizeVariables, aliases] = [
    new Set<string>(),
    new Set<string>(),
    new Map<string, string>(),
  ];
  const [document, plainKeys] = [
    withFragments(operation.definition, [operation.fragments]),
    new Set<string>(),
  ];
  visit(document, { Field: ({ name }) => void plainKeys.add(name.value) });
  const types = new TypeInfo(schema);

  function hide(node: ValueNode, type: GraphQLNamedType | undefined, role: Role): ValueNode {
    const isSize = role === 'size' && isScalarType(type) && !['ID', 'String', 'Boolean'].includes(type.name);
    if (node.kind === Kind.VARIABLE && (isSize || role === 'switch'))
      (isSize ? sizeVariables : switches).add(node.name.value);
    if (node.kind === Kind.VARIABLE || node.kind === Kind.NULL || role === 'switch') return node;
    if (node.kind === Kind.LIST) {
      const items = node.values.map((item) => hide(item, type, 'data'));
      const values = [...new Map(items.map((item) => [print(item), item])).values()];
      // Each item's input fields can have a `@cost`.
      const length = role === 'size' && isInputObjectType(type) ? roundedUp(items.length) : 0;
      return Object.assign({ ...node, values }, { length });
    }
    if (node.kind === Kind.OBJECT) {
      const known = isInputObjectType(type) ? type.getFields() : undefined;
      const fields = node.fields.map((field) => ({
        ...field,
        value: hide(
          field.value,
          getNamedType(known?.[field.name.value]?.type),
          role === 'size' &&
            known &&
            (pageArgument.test(field.name.value) ||
              isInputObjectType(getNamedType(known[field.name.value]?.type)))
            ? role
            : 'data',
        ),
      }));
      // In a custom scalar the keys are the client's text too. Only its variables have to stay in use.
      return known
        ? { ...node, fields }
        : hide({ kind: Kind.LIST, values: fields.map(({ value }) => value) }, undefined, 'data');
    }
    if (isEnumType(type)) return node;
    if (isSize && (node.kind === Kind.INT || node.kind === Kind.FLOAT))
      return { kind: Kind.INT, value: String(roundedUp(Number(node.value))) };
    if (!type || !isSpecifiedScalarType(type) || node.kind === Kind.STRING)
      return { kind: Kind.STRING, value: '' };
    if (node.kind === Kind.BOOLEAN) return { ...node, value: false };
    return node.kind === Kind.INT ? { ...node, value: '0' } : { kind: Kind.FLOAT, value: '0.0' };
  }

  function roleHere(): Role {
    const directive = types.getDirective()?.name;
    if (!directive) return 'size';
    return directive === 'skip' || directive === 'include' ? 'switch' : 'data';
  }

  /** An alias can be made from an id. One that is a field's name matters, since the two have to merge. */
  function aliasFor(alias: string): string {
    const renamed = plainKeys.has(alias) ? alias : (aliases.get(alias) ?? `_${aliases.size}`);
    aliases.set(alias, renamed);
    return renamed;
  }

  const inputType = (): GraphQLNamedType | undefined => getNamedType(types.getInputType());
  const hidden = visit(
    document,
    visitWithTypeInfo(types, {
      Argument: { leave: (node) => ({ ...node, value: hide(node.value, inputType(), roleHere()) }) },
      VariableDefinition: {
        leave: (node) => ({
          ...node,
          description: undefined,
          defaultValue: node.defaultValue && hide(node.defaultValue, inputType(), 'data'),
        }),
      },
      Field: {
        leave: (node) =>
          node.alias && { ...node, alias: { ...node.alias, value: aliasFor(node.alias.value) } },
      },
      OperationDefinition: { leave: (node) => ({ ...node, description: undefined }) },
      FragmentDefinition: { leave: (node) => ({ ...node, description: undefined }) },
    }),
  );

  const sizes: Record<string, number> = {};
  let place = 0;
  const text = print(
    visit(hidden, {
      ListValue: {
        leave(node): void {
          const { length } = Object(node);
          if (length > 1) sizes[place] = length;
          place++;
        },
      },
      IntValue: {
        leave(node): ValueNode {
          if (node.value !== '0') sizes[place] = Number(node.value);
          place++;
          return { ...node, value: '0' };
        },
      },
    }),
  );
  return { text: stripIgnoredCharacters(text), sizes, switches, sizeVariables };
}
