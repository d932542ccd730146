import {
  DirectiveLocation,
  GraphQLError,
  Kind,
  parse,
  valueFromASTUntyped,
  type DefinitionNode,
  type DocumentNode,
} from 'graphql';
import { directiveUses, type DirectiveUse } from './directive-uses.ts';

export { directiveUses, type DirectiveUse } from './directive-uses.ts';

export const guardNames: readonly string[] = ['signedIn', 'admin', 'owner'];

const { OBJECT, INPUT_OBJECT, ENUM, SCALAR } = DirectiveLocation;
const { FIELD_DEFINITION, ARGUMENT_DEFINITION, INPUT_FIELD_DEFINITION } = DirectiveLocation;
const guardedTypes: readonly unknown[] = [OBJECT, INPUT_OBJECT, ENUM, SCALAR];
const guardLocations = [...guardedTypes, FIELD_DEFINITION, ARGUMENT_DEFINITION, INPUT_FIELD_DEFINITION];

const onGuardLocations = `on ${guardLocations.join(' | ')}`;
const declarations = {
  // Apollo's libraries do not know GraphQL's own.
  oneOf: 'directive @oneOf on INPUT_OBJECT',
  signedIn: `directive @signedIn ${onGuardLocations}`,
  admin: `directive @admin ${onGuardLocations}`,
  owner: `directive @owner(orAdmin: Boolean! = true) ${onGuardLocations}`,
};

export function oneOfTypes(document: DocumentNode): string[] {
  return directiveUses(document)
    .filter(({ node, location }) => node.name.value === 'oneOf' && location === INPUT_OBJECT)
    .map(({ coordinate }) => coordinate);
}

const isGuard = ({ node }: DirectiveUse): boolean => guardNames.includes(node.name.value);

export function isEnforceable({ location, within }: DirectiveUse): boolean {
  return guardedTypes.includes(within) && guardLocations.includes(location);
}

/** Throws a `GraphQLError` for the first of the kit's guards that stands where the kit cannot enforce it. */
export function requireEnforceable(uses: readonly DirectiveUse[]): void {
  const use = uses.find((each) => isGuard(each) && !isEnforceable(each));
  if (!use) return;
  const { node, coordinate, within } = use;
  const message =
    within === DirectiveLocation.INTERFACE
      ? `${coordinate} has a guard, which an interface cannot enforce. Guard its implementations.`
      : `${coordinate} has @${node.name.value}, which cannot be enforced there. Guard an object type, an input type, an enum, a scalar, a field or an argument.`;
  throw new GraphQLError(message, { nodes: node });
}

function importedNames(uses: readonly DirectiveUse[]): unknown[] {
  return uses
    .filter(({ node, location }) => node.name.value === 'link' && location === DirectiveLocation.SCHEMA)
    .flatMap(({ node }) => node.arguments?.filter(({ name }) => name.value === 'import') ?? [])
    .flatMap(({ value }) => valueFromASTUntyped(value))
    .map((imported) => Object(imported).as ?? Object(imported).name ?? imported);
}

/** A guard's own declaration may name only fields, which must not keep it from other places. */
function withUsedLocations(definition: DefinitionNode, uses: readonly DirectiveUse[]): DefinitionNode {
  if (definition.kind !== Kind.DIRECTIVE_DEFINITION) return definition;
  const used = uses.filter(({ node }) => node.name.value === definition.name.value);
  const names = new Set([
    ...definition.locations.map(({ value }) => value),
    ...used.map(({ location }) => location),
  ]);
  return { ...definition, locations: Array.from(names, (value) => ({ kind: Kind.NAME, value })) };
}

/** A subgraph's schema with the declarations that it may leave out: `@oneOf` and the kit's guards. */
export function declareDirectives(document: DocumentNode): DocumentNode {
  const all = directiveUses(document);
  const imported = importedNames(all);
  const uses = all.filter(({ node }) => !imported.includes(`@${node.name.value}`));
  const declared = document.definitions.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [],
  );
  const undeclared = uses.filter(({ node }) => !declared.includes(node.name.value));
  // One that the schema declares may be another server's, with places of its own.
  requireEnforceable(undeclared);
  const missing = Object.entries(declarations)
    .filter(([name]) => undeclared.some(({ node }) => node.name.value === name))
    .flatMap(([, text]) => parse(text, { noLocation: true }).definitions);
  const guards = uses.filter((use) => isGuard(use) && isEnforceable(use));
  return {
    ...document,
    definitions: [...document.definitions.map((node) => withUsedLocations(node, guards)), ...missing],
  };
}
