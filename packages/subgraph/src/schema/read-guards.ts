import { accessDirectives, requirementOf, type Requirement } from '@orrery/runtime';
import {
  getDirectiveValues,
  valueFromASTUntyped,
  type ConstDirectiveNode,
  type GraphQLSchema,
} from 'graphql';
import { z } from 'zod';

interface Declaration {
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
}

/** A type, a field, an argument or the schema. */
interface Element {
  readonly astNode?: Declaration | null | undefined;
  readonly extensionASTNodes?: readonly Declaration[];
}

/** One use of a guard of the kit's, or of one of Federation's access directives. */
export type Guard =
  | Requirement
  | { readonly directive: 'signedIn' }
  | { readonly directive: 'admin' }
  | { readonly directive: 'owner'; readonly orAdmin: boolean };

export type ReadGuards = (element: Element) => Guard[];

const imported = z.union([
  z.string().transform((name) => ({ name, as: name })),
  z.object({ name: z.string(), as: z.string().optional() }),
]);

const federationLink = z.object({
  url: z.string().startsWith('https://specs.apollo.dev/federation/'),
  as: z.string().default('federation'),
  import: z.union([z.array(imported), imported.transform((only) => [only])]).default([]),
});

function directivesOf({ astNode, extensionASTNodes = [] }: Element): ConstDirectiveNode[] {
  return [astNode, ...extensionASTNodes].flatMap((node) => node?.directives ?? []);
}

function argumentsOf(directive: ConstDirectiveNode): Record<string, unknown> {
  return Object.fromEntries(
    (directive.arguments ?? []).map(({ name, value }) => [name.value, valueFromASTUntyped(value)]),
  );
}

/** The name that a schema knows a directive of Federation by. */
function federationNames(schema: GraphQLSchema): (directive: string) => string {
  const [link] = directivesOf(schema).flatMap(
    (each) => federationLink.safeParse(argumentsOf(each)).data ?? [],
  );
  return (directive) => {
    if (!link) return directive;
    const found = link.import.find(({ name }) => name === `@${directive}`);
    return found ? (found.as ?? found.name).slice(1) : `${link.as}__${directive}`;
  };
}

/** Gives the arguments of each use of one of Federation's directives. */
export function federationReader(
  schema: GraphQLSchema,
): (element: Element, directive: string) => Record<string, unknown>[] {
  const nameOf = federationNames(schema);
  return (element, directive) =>
    directivesOf(element)
      .filter(({ name }) => name.value === nameOf(directive))
      .map(argumentsOf);
}

export function guardReader(schema: GraphQLSchema): ReadGuards {
  const usesOf = federationReader(schema);
  const owner = schema.getDirective('owner');

  function kitGuard(node: ConstDirectiveNode): Guard | [] {
    const directive = node.name.value;
    if (directive === 'signedIn' || directive === 'admin') return { directive };
    if (directive !== 'owner' || !owner) return [];
    return { directive, orAdmin: getDirectiveValues(owner, { directives: [node] })?.orAdmin !== false };
  }

  return (element) => [
    ...accessDirectives.flatMap((name) => usesOf(element, name).map((use) => requirementOf(name, use))),
    ...directivesOf(element).flatMap(kitGuard),
  ];
}
