import {
  baseType,
  costIdentity,
  type ArgumentDefinition,
  type InputFieldDefinition,
  type Schema,
} from '@apollo/federation-internals';
import { z } from 'zod';
import { fieldsOf, type Field } from './joins.ts';

export interface CostHint {
  readonly weight?: number;
  readonly assumedSize?: number;
  readonly slicingArguments: readonly string[];
  readonly requireOneSlicingArgument: boolean;
  readonly sizedFields: readonly string[];
}

/** By `Type.field`, for input types too, or by `Type.field(argument:)`. */
export type CostHints = ReadonlyMap<string, CostHint>;

const names = z.union([z.array(z.string()), z.string().transform((name) => [name])]).catch([]);
const amount = z.number().optional().catch(undefined);
const hint = z.object({
  weight: amount,
  assumedSize: amount,
  slicingArguments: names,
  requireOneSlicingArgument: z.boolean().catch(true),
  sizedFields: names,
});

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

/** The `@cost` and `@listSize` of a supergraph. A type's `@cost` stands for the fields and arguments that have it. */
export function readCostHints(supergraph: Schema): CostHints {
  const hints = new Map<string, CostHint>();
  for (const [coordinate, assumedSize] of Object.entries(introspectionSizes))
    hints.set(coordinate, hint.parse({ assumedSize }));
  const feature = supergraph.coreFeatures?.getByIdentity(costIdentity);
  if (!feature) return hints;
  const cost = feature.directiveNameInSchema('cost');
  const listSize = feature.directiveNameInSchema('listSize');

  const fields = fieldsOf(supergraph);
  const elements: (Field | ArgumentDefinition<Field> | InputFieldDefinition)[] = [
    ...fields,
    ...fields.flatMap((field) => field.arguments()),
    ...supergraph.inputTypes().flatMap((type) => type.fields()),
  ];
  for (const element of elements) {
    const directives = [
      element.type && baseType(element.type).appliedDirectivesOf(cost),
      element.appliedDirectivesOf(cost),
      element.appliedDirectivesOf(listSize),
    ];
    const values = directives.flatMap((applied) => applied?.[0]?.arguments() ?? []);
    if (values.length > 0) hints.set(element.coordinate, hint.parse(Object.assign({}, ...values)));
  }
  return hints;
}
