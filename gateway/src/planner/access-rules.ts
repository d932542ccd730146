import {
  baseType,
  isInterfaceType,
  isObjectType,
  type NamedType,
  type Schema,
} from '@apollo/federation-internals';
import { accessDirectives, requirementOf, type Requirement } from '@orrery/runtime/rights';
import { Kind, type SelectionSetNode } from 'graphql';
import type { AccessRules } from '../supergraph/facts.ts';
import { directiveName, fieldsOf, joinsOf, parseFieldSet, usesOf, type Field } from './joins.ts';

type Declared = (element: Field | NamedType) => Requirement[];

const specs = 'https://specs.apollo.dev';

const namesakes = (types: readonly NamedType[], name: string): Field[] =>
  types.flatMap(
    (type): Field | [] => ((isObjectType(type) || isInterfaceType(type)) && type.field(name)) || [],
  );

function implementationsOf(element: Field | NamedType): (Field | NamedType)[] {
  if (element.kind !== 'FieldDefinition')
    return isInterfaceType(element) ? [...element.possibleRuntimeTypes()] : [];
  return isInterfaceType(element.parent)
    ? namesakes(element.parent.possibleRuntimeTypes(), element.name)
    : [];
}

/** Composition copies the directives of implementations up to their interface, where they must not guard the others. */
function isCopiedUp({ directive, anyOf }: Requirement, below: readonly Requirement[]): boolean {
  const same = below.filter((each) => each.directive === directive);
  const names = new Set(same.flatMap((each) => each.anyOf.flat()));
  return same.length > 0 && anyOf.flat().every((name) => names.has(name));
}

function readDeclared(supergraph: Schema): Declared {
  const known = new Map<string, Requirement>();
  const names = accessDirectives.map(
    (name) => [name, directiveName(supergraph, `${specs}/${name}`, name)] as const,
  );
  const applied: Declared = (element) =>
    names.flatMap(([directive, name]) =>
      usesOf(element, name).map((use) => {
        const requirement = requirementOf(directive, use);
        const key = JSON.stringify(requirement);
        if (!known.has(key)) known.set(key, requirement);
        return known.get(key) ?? requirement;
      }),
    );
  return (element) => {
    const own = applied(element);
    const below = own.length > 0 ? implementationsOf(element).flatMap(applied) : [];
    return own.filter((requirement) => !isCopiedUp(requirement, below));
  };
}

function fieldsIn(set: SelectionSetNode | undefined, parent: NamedType | undefined): Field[] {
  if (!parent) return [];
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [];
    if (node.kind === Kind.INLINE_FRAGMENT)
      return fieldsIn(node.selectionSet, parent.schema().type(node.typeCondition?.name.value ?? parent.name));
    return namesakes([parent], node.name.value).flatMap((field) => [
      field,
      ...fieldsIn(node.selectionSet, field.type && baseType(field.type)),
    ]);
  });
}

/** The fields that a field is computed from, by `@requires` and `@fromContext`. It would give their values away. */
function sourcesOf(field: Field): Field[] {
  const supergraph = field.schema();
  const context = directiveName(supergraph, `${specs}/context`, 'context');
  return joinsOf(field).flatMap(({ requires, contextArguments }) => [
    ...(requires ? fieldsIn(parseFieldSet(requires), field.parent) : []),
    ...(contextArguments ?? []).flatMap((argument) =>
      supergraph
        .types()
        .filter((type) => usesOf(type, context).some(({ name }) => name === argument.context))
        .flatMap((type) => fieldsIn(parseFieldSet(argument.selection), type)),
    ),
  ]);
}

/** Reads `@authenticated`, `@requiresScopes` and `@policy`, under whatever names they were imported. */
export function readAccessRules(supergraph: Schema): AccessRules {
  if (!accessDirectives.some((name) => directiveName(supergraph, `${specs}/${name}`, name))) return new Map();
  const declared = readDeclared(supergraph);
  const withInterfaces = (type: NamedType): NamedType[] =>
    isObjectType(type) || isInterfaceType(type) ? [type, ...type.interfaces()] : [type];

  function requirementsOf(asked: Field): Set<Requirement> {
    const found = new Set<Requirement>();
    // A set visits what is added to it on the way, and nothing twice.
    const reached = new Set([asked]);
    for (const field of reached) {
      const parents = withInterfaces(field.parent);
      const declaring = namesakes(parents, field.name);
      const returned = field.type ? withInterfaces(baseType(field.type)) : [];
      for (const requirement of [...declaring, ...parents, ...returned].flatMap(declared))
        found.add(requirement);
      const narrower = isInterfaceType(field.parent)
        ? namesakes(field.parent.possibleRuntimeTypes(), field.name)
        : [];
      for (const other of [...narrower, ...declaring.flatMap(sourcesOf)]) reached.add(other);
    }
    return found;
  }

  return new Map(
    fieldsOf(supergraph)
      .map((field) => [field.coordinate, [...requirementsOf(field)]] as const)
      .filter(([, requirements]) => requirements.length > 0),
  );
}
