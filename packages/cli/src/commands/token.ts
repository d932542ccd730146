import type { Token } from '@orrery/registry';
import type { RegistryClient } from '@orrery/supergraph/registry';
import { isCurrent, requireRegistry } from '../registry/connect.ts';
import { asTable } from '../reports/table.ts';
import { moment } from '../reports/text.ts';

function rightsOf({ subgraph, client }: Partial<Pick<Token, 'subgraph' | 'client'>>): string {
  if (client) return `publish the documents of ${client}`;
  return subgraph ? `publish ${subgraph}` : 'read, and report usage';
}

/** A token comes before its subgraph's first publish, so a name that the graph lacks may be right, or misspelt. */
async function noteIfNew(registry: RegistryClient, subgraph: string): Promise<void> {
  const { graph } = await registry.ask<{ graph: { subgraphs: { name: string }[] } | null }>(
    '{ graph { subgraphs { name } } }',
  );
  const names = graph?.subgraphs.map(({ name }) => name);
  if (names && !names.includes(subgraph))
    console.error(`The graph has no subgraph "${subgraph}" yet. It has ${names.join(', ')}.`);
}

/** Only the token goes to standard output, for a script to take. */
export async function createToken(
  name: string,
  { subgraph, client }: { subgraph?: string; client?: string },
): Promise<void> {
  const registry = requireRegistry();
  if (subgraph) await noteIfNew(registry, subgraph);
  const { createToken: token } = await registry.ask<{ createToken: string }>(
    client === undefined
      ? 'mutation ($name: String!, $subgraph: String) { createToken(name: $name, subgraph: $subgraph) }'
      : 'mutation ($name: String!, $client: String) { createToken(name: $name, client: $client) }',
    { name, subgraph, client },
  );
  console.error(`The token "${name}" may ${rightsOf({ subgraph, client })}. It is not shown again.`);
  console.log(token);
}

export async function listTokens({ json }: { json?: boolean }): Promise<void> {
  const registry = requireRegistry();
  const client = (await isCurrent(registry)) ? 'client' : '';
  const { tokens } = await registry.ask<{ tokens: Token[] }>(
    `{ tokens { name subgraph ${client} createdAt revokedAt } }`,
  );
  const rows = tokens.map(({ name, createdAt, revokedAt, ...rights }) => [
    name,
    rightsOf(rights),
    moment(createdAt),
    revokedAt ? moment(revokedAt) : '',
  ]);
  console.log(
    json ? JSON.stringify(tokens, null, 2) : asTable([['NAME', 'MAY', 'CREATED', 'REVOKED'], ...rows]),
  );
}

export async function revokeToken(name: string): Promise<void> {
  await requireRegistry().ask('mutation ($name: String!) { revokeToken(name: $name) }', { name });
  console.log(`Revoked "${name}".`);
}
