import type { Token } from '@orrery/registry';
import type { RegistryClient } from '@orrery/supergraph/registry';
import { requireRegistry } from '../registry/connect.ts';
import { asTable } from '../reports/table.ts';
import { moment } from '../reports/text.ts';

const rightsOf = (subgraph: string | null | undefined): string =>
  subgraph ? `publish ${subgraph}` : 'read, and report usage';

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
export async function createToken(name: string, { subgraph }: { subgraph?: string }): Promise<void> {
  const registry = requireRegistry();
  if (subgraph) await noteIfNew(registry, subgraph);
  const { createToken: token } = await registry.ask<{ createToken: string }>(
    'mutation ($name: String!, $subgraph: String) { createToken(name: $name, subgraph: $subgraph) }',
    { name, subgraph },
  );
  console.error(`The token "${name}" may ${rightsOf(subgraph)}. It is not shown again.`);
  console.log(token);
}

export async function listTokens({ json }: { json?: boolean }): Promise<void> {
  const { tokens } = await requireRegistry().ask<{ tokens: Token[] }>(
    '{ tokens { name subgraph createdAt revokedAt } }',
  );
  const rows = tokens.map(({ name, subgraph, createdAt, revokedAt }) => [
    name,
    rightsOf(subgraph),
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
