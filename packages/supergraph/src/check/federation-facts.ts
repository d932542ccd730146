import { joinIdentity, type Directive, type Schema } from '@apollo/federation-internals';
import type { GuardNote } from '../guard-notes.ts';

/** What a supergraph says of a type or a field, that its API does not. */
export interface Facts {
  /** The subgraphs that resolve it. */
  readonly owners: readonly string[];
  /** The label of a progressive `@override`. */
  readonly label: string | undefined;
  /** One that not all of the owners have says which do, as in `@admin (in shelf)`. */
  readonly guards: readonly string[];
}

interface Element {
  readonly coordinate: string;
  readonly appliedDirectives: readonly Pick<Directive, 'name' | 'arguments'>[];
}

export function usesOf(
  schema: Schema,
  element: Element,
  identity: string,
  name: string,
): Record<string, unknown>[] {
  const local = schema.coreFeatures?.getByIdentity(identity)?.directiveNameInSchema(name);
  return element.appliedDirectives.filter((each) => each.name === local).map((each) => each.arguments());
}

function accessGuards(schema: Schema, element: Element): string[] {
  return ['authenticated', 'requiresScopes', 'policy'].flatMap((name) =>
    usesOf(schema, element, `https://specs.apollo.dev/${name}`, name).map((use) => {
      const [anyOf] = Object.values(use);
      if (!Array.isArray(anyOf)) return `@${name}`;
      const choices = anyOf.map((all) => JSON.stringify([all].flat().map(String).toSorted())).toSorted();
      return `@${name}([${choices.join(',')}])`;
    }),
  );
}

/** By coordinate, for every type and field. */
export function factsOf(schema: Schema, notes: readonly GuardNote[]): Map<string, Facts> {
  const joins = (element: Element, name: string): Record<string, unknown>[] =>
    usesOf(schema, element, joinIdentity, name);
  const graphs = schema.enumTypes().flatMap(({ values }) => values);
  const names = new Map(
    graphs.flatMap((value) => joins(value, 'graph').map(({ name }) => [value.name, String(name)] as const)),
  );
  const notesAt = Map.groupBy(notes, ({ coordinate }) => coordinate);

  function factsAt(element: Element, uses: Record<string, unknown>[]): [string, Facts] {
    const resolving = uses.filter(
      ({ graph, external, usedOverridden }) => graph && !external && !usedOverridden,
    );
    const owners = [...new Set(resolving.flatMap(({ graph }) => names.get(String(graph)) ?? []))].toSorted();
    // A subgraph's guard on a type is one on each of the fields that it resolves.
    const [typeName = '', fieldName] = element.coordinate.split('.');
    const noted = fieldName
      ? [typeName, element.coordinate].flatMap((place) => notesAt.get(place) ?? [])
      : [];
    const enforced = noted.flatMap(({ guard }) => {
      const guarding = owners.filter((owner) =>
        noted.some((note) => note.subgraph === owner && note.guard === guard),
      );
      if (guarding.length === 0) return [];
      return guarding.length === owners.length ? guard : `${guard} (in ${guarding.join(' and ')})`;
    });
    const guards = [...new Set([...accessGuards(schema, element), ...enforced])].toSorted();
    const label = uses.map(({ overrideLabel }) => overrideLabel).find((each) => typeof each === 'string');
    return [element.coordinate, { owners, label, guards }];
  }

  return new Map(
    schema.types().flatMap((type) => {
      const ofType = joins(type, 'type');
      const fields: readonly Element[] =
        type.kind === 'ObjectType' || type.kind === 'InterfaceType' ? type.fields() : [];
      return [
        factsAt(type, ofType),
        ...fields.map((field) =>
          factsAt(field, joins(field, 'field').length > 0 ? joins(field, 'field') : ofType),
        ),
      ];
    }),
  );
}
