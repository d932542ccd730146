import {
  baseType,
  joinIdentity,
  type Directive,
  type NamedType,
  type Schema,
  type Type,
} from '@apollo/federation-internals';
import type { GuardNote } from '../guard-notes.ts';

/** What a supergraph says of a type, a field or an argument, that its API does not. */
export interface Facts {
  /** The subgraphs that resolve it. */
  readonly owners: readonly string[];
  /** Whether it is a field of an output type. */
  readonly isResolved: boolean;
  /** The label of a progressive `@override`. */
  readonly label: string | undefined;
  /** One that not all of the owners have says which do, as in `@admin (in shelf)`. */
  readonly guards: readonly string[];
}

interface Element {
  readonly kind?: string;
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

/** By coordinate, for every type, field and argument. */
export function factsOf(schema: Schema, notes: readonly GuardNote[]): Map<string, Facts> {
  const joins = (element: Element, name: string): Record<string, unknown>[] =>
    usesOf(schema, element, joinIdentity, name);
  const graphs = schema.enumTypes().flatMap(({ values }) => values);
  const names = new Map(
    graphs.flatMap((value) => joins(value, 'graph').map(({ name }) => [value.name, String(name)] as const)),
  );
  const notesAt = Map.groupBy(notes, ({ coordinate }) => coordinate);

  /** `noted` are the subgraphs' guards that cover the element. */
  function factsAt(element: Element, uses: Record<string, unknown>[], noted: GuardNote[]): [string, Facts] {
    const resolving = uses.filter(
      ({ graph, external, usedOverridden }) => graph && !external && !usedOverridden,
    );
    const owners = [...new Set(resolving.flatMap(({ graph }) => names.get(String(graph)) ?? []))].toSorted();
    const enforced = noted.flatMap(({ guard }) => {
      const guarding = owners.filter((owner) =>
        noted.some((note) => note.subgraph === owner && note.guard === guard),
      );
      if (guarding.length === 0) return [];
      return guarding.length === owners.length ? guard : `${guard} (in ${guarding.join(' and ')})`;
    });
    const guards = [...new Set([...accessGuards(schema, element), ...enforced])].toSorted();
    const label = uses.map(({ overrideLabel }) => overrideLabel).find((each) => typeof each === 'string');
    return [element.coordinate, { owners, label, guards, isResolved: element.kind === 'FieldDefinition' }];
  }

  const at = ({ coordinate }: Element): GuardNote[] => notesAt.get(coordinate) ?? [];

  /** The kit's guards on a type cover whatever has that type, except that an object's owner covers only its fields. */
  function ofValue(element: Element & { readonly type?: Type | undefined }): GuardNote[] {
    const type = element.type && baseType(element.type);
    const covering = type?.kind === 'ObjectType' ? /^@(signedIn|admin)\b/ : /^@/;
    return [...at(element), ...(type ? at(type) : []).filter(({ guard }) => covering.test(guard))];
  }

  function factsIn(type: NamedType): [string, Facts][] {
    const ofType = joins(type, 'type');
    const usesAt = (field: Element): Record<string, unknown>[] =>
      joins(field, 'field').length > 0 ? joins(field, 'field') : ofType;
    if (type.kind === 'InputObjectType')
      return type.fields().map((field) => factsAt(field, usesAt(field), ofValue(field)));
    if (type.kind !== 'ObjectType' && type.kind !== 'InterfaceType') return [];
    return type.fields().flatMap((field) => [
      factsAt(field, usesAt(field), [...at(type), ...ofValue(field)]),
      ...field.arguments().map((argument) => {
        const { appliedDirectives, type: given } = argument;
        const element = {
          coordinate: `${field.coordinate}.${argument.name}`,
          appliedDirectives,
          type: given,
        };
        return factsAt(element, usesAt(field), ofValue(element));
      }),
    ]);
  }

  return new Map(
    schema.types().flatMap((type) => [factsAt(type, joins(type, 'type'), []), ...factsIn(type)]),
  );
}
