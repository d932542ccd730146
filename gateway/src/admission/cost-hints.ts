import { baseType, costIdentity, type Schema } from '@apollo/federation-internals';
import { z } from 'zod';

export interface CostHint {
  readonly weight?: number;
  readonly assumedSize?: number;
  readonly slicingArguments: readonly string[];
  readonly sizedFields: readonly string[];
}

/** By `Type.field`. */
export type CostHints = ReadonlyMap<string, CostHint>;

const names = z.union([z.array(z.string()), z.string().transform((name) => [name])]).catch([]);
const amount = z.number().optional().catch(undefined);
const hint = z.object({ weight: amount, assumedSize: amount, slicingArguments: names, sizedFields: names });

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

/** The `@cost` and `@listSize` of a supergraph's fields. A type's `@cost` stands for the fields that give it. */
export function readCostHints(supergraph: Schema): CostHints {
  const hints = new Map<string, CostHint>();
  for (const [coordinate, assumedSize] of Object.entries(introspectionSizes))
    hints.set(coordinate, hint.parse({ assumedSize }));
  const feature = supergraph.coreFeatures?.getByIdentity(costIdentity);
  if (!feature) return hints;
  const cost = feature.directiveNameInSchema('cost');
  const listSize = feature.directiveNameInSchema('listSize');

  for (const type of [...supergraph.objectTypes(), ...supergraph.interfaceTypes()]) {
    for (const field of type.fields()) {
      const given = field.type && baseType(field.type);
      const directives = [
        given?.appliedDirectivesOf(cost),
        field.appliedDirectivesOf(cost),
        field.appliedDirectivesOf(listSize),
      ];
      const values = directives.flatMap((applied) => applied?.[0]?.arguments() ?? []);
      if (values.length > 0) hints.set(field.coordinate, hint.parse(Object.assign({}, ...values)));
    }
  }
  return hints;
}
