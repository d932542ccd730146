import {
  joinIdentity,
  type CompositeType,
  type Directive,
  type FieldDefinition,
  type Schema,
} from '@apollo/federation-internals';
import { Kind, parse, type SelectionSetNode } from 'graphql';

export type Field = FieldDefinition<CompositeType>;

interface Element {
  readonly appliedDirectives: readonly Pick<Directive, 'name' | 'arguments'>[];
}

/** The name that a supergraph gives to a feature's directive, which may have been imported under another. */
export function directiveName(supergraph: Schema, identity: string, name: string): string | undefined {
  return supergraph.coreFeatures?.getByIdentity(identity)?.directiveNameInSchema(name);
}

/** The arguments of each use of a directive. */
export function usesOf(element: Element, name: string | undefined): Readonly<Record<string, unknown>>[] {
  return element.appliedDirectives.filter((each) => each.name === name).map((each) => each.arguments());
}

export function fieldsOf(supergraph: Schema): Field[] {
  return [...supergraph.objectTypes(), ...supergraph.interfaceTypes()].flatMap((type): readonly Field[] =>
    type.fields(),
  );
}

interface FieldJoin {
  readonly graph?: string | null;
  readonly external?: boolean | null;
  readonly requires?: string | null;
  readonly overrideLabel?: string | null;
  readonly contextArguments?: readonly { readonly context: string; readonly selection: string }[] | null;
}

/** What each subgraph says of a field. Validating the supergraph has checked the types. */
export function joinsOf(field: Field): FieldJoin[] {
  return usesOf(field, directiveName(field.schema(), joinIdentity, 'field'));
}

/** The selection of a `@requires` or a `@fromContext`, with or without its braces. */
export function parseFieldSet(text: string): SelectionSetNode {
  const [definition] = parse(text.trimStart().startsWith('{') ? text : `{${text}\n}`, {
    noLocation: true,
  }).definitions;
  if (definition?.kind !== Kind.OPERATION_DEFINITION) throw new Error(`"${text}" is not a set of fields`);
  return definition.selectionSet;
}

export function interfaceObjectsOf(supergraph: Schema): Set<string> {
  const join = directiveName(supergraph, joinIdentity, 'type');
  const types = supergraph
    .interfaceTypes()
    .filter((type) => usesOf(type, join).some((use) => use.isInterfaceObject));
  return new Set(types.map(({ name }) => name));
}

export function overrideLabelsOf(supergraph: Schema): string[] {
  return [
    ...new Set(
      fieldsOf(supergraph).flatMap((field) => joinsOf(field).flatMap((join) => join.overrideLabel ?? [])),
    ),
  ];
}
