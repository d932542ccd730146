import {
  baseType,
  costIdentity,
  type ArgumentDefinition,
  type CompositeType,
  type FieldDefinition,
  type InputFieldDefinition,
  type Schema,
} from '@apollo/federation-internals';

export interface ListSize {
  readonly assumedSize: number | undefined;
  readonly slicingArguments: readonly string[];
  readonly requireOneSlicingArgument: boolean;
  readonly sizedFields: readonly string[];
}

export interface CostHint {
  readonly weight?: number | undefined;
  readonly listSize?: ListSize | undefined;
}

/** By `Type.field`, for input types too, or by `Type.field(argument:)`. */
export type CostHints = ReadonlyMap<string, CostHint>;

const amount = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);
const names = (value: unknown): string[] => [value].flat().filter((name) => typeof name === 'string');

function listSizeOf(given: Readonly<Record<string, unknown>>): ListSize {
  return {
    assumedSize: amount(given.assumedSize),
    slicingArguments: names(given.slicingArguments),
    requireOneSlicingArgument: given.requireOneSlicingArgument !== false,
    sizedFields: names(given.sizedFields),
  };
}

/** Typical sizes, since introspection has no directives. `ofType` is null about half the time. */
const introspectionSizes = {
  '__Schema.types': 100,
  '__Schema.directives': 5,
  '__Type.fields': 5,
  '__Type.inputFields': 1,
  '__Type.enumValues': 1,
  '__Type.interfaces': 1,
  '__Type.possibleTypes': 1,
  '__Type.ofType': 0.6,
  '__Field.args': 2,
  '__Directive.args': 2,
};

type Field = FieldDefinition<CompositeType>;

/** The `@cost` and `@listSize` of a supergraph. A type's `@cost` stands for the fields and arguments that have it. */
export function readCostHints(supergraph: Schema): CostHints {
  const hints = new Map<string, CostHint>();
  for (const [coordinate, assumedSize] of Object.entries(introspectionSizes))
    hints.set(coordinate, { listSize: listSizeOf({ assumedSize }) });
  const feature = supergraph.coreFeatures?.getByIdentity(costIdentity);
  if (!feature) return hints;
  const cost = feature.directiveNameInSchema('cost');
  const listSize = feature.directiveNameInSchema('listSize');

  const fields = [...supergraph.objectTypes(), ...supergraph.interfaceTypes()].flatMap(
    (type): readonly Field[] => type.fields(),
  );
  const elements: (Field | ArgumentDefinition<Field> | InputFieldDefinition)[] = [
    ...fields,
    ...fields.flatMap((field) => field.arguments()),
    ...supergraph.inputTypes().flatMap((type) => type.fields()),
  ];
  for (const element of elements) {
    const [weighed] = [
      ...element.appliedDirectivesOf(cost),
      ...(element.type ? baseType(element.type).appliedDirectivesOf(cost) : []),
    ];
    const [sized] = element.appliedDirectivesOf(listSize);
    if (weighed ?? sized)
      hints.set(element.coordinate, {
        weight: amount(weighed?.arguments().weight),
        listSize: sized && listSizeOf(sized.arguments()),
      });
  }
  return hints;
}
