import { accessDirectives, requirementOf, type Requirement } from '@orrery/runtime';
import { valueFromASTUntyped, type ConstDirectiveNode, type GraphQLSchema } from 'graphql';
import { z } from 'zod';

interface Declaration {
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
}

/** A type, a field or the schema. */
interface Element {
  readonly astNode?: Declaration | null | undefined;
  readonly extensionASTNodes?: readonly Declaration[];
}

export type ReadRequirements = (element: Element) => Requirement[];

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

/** Reads `@authenticated` and `@requiresScopes` under the names that a schema imports them by. A policy is the gateway's alone. */
export function requirementReader(schema: GraphQLSchema): ReadRequirements {
  const [link] = directivesOf(schema).flatMap(
    (each) => federationLink.safeParse(argumentsOf(each)).data ?? [],
  );
  const byName = new Map(
    accessDirectives
      .filter((directive) => link && directive !== 'policy')
      .map((directive) => {
        const found = link?.import.find(({ name }) => name === `@${directive}`);
        return [found ? (found.as ?? found.name).slice(1) : `${link?.as}__${directive}`, directive];
      }),
  );
  return (element) =>
    directivesOf(element).flatMap((each) => {
      const directive = byName.get(each.name.value);
      return directive ? requirementOf(directive, argumentsOf(each)) : [];
    });
}
