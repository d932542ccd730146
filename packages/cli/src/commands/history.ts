import type { Gateway, Version } from '@orrery/registry';
import { listGateways } from '../registry/await-gateways.ts';
import { requireRegistry } from '../registry/connect.ts';
import { asTable } from '../reports/table.ts';
import { changeSections, moment } from '../reports/text.ts';

export interface HistoryOptions {
  limit: number;
  before?: number;
  json?: boolean;
}

const query = `query ($subgraph: String, $limit: Int, $before: Int) {
  history(subgraph: $subgraph, limit: $limit, before: $before) { version createdAt action subgraphs by author message changes }
}`;

function describe(entry: Version, gateways: readonly Gateway[]): string {
  const { version, createdAt, action, subgraphs, by, author, message, changes } = entry;
  const servers = gateways.filter((gateway) => gateway.version === version).map(({ name }) => name);
  const details = [
    ...(message ? [message] : []),
    ...(servers.length > 0 ? [`Served by ${servers.join(', ')}`] : []),
    ...changeSections(changes),
    ...changes.notes,
  ];
  const heading = `Version ${version}: ${action} ${subgraphs.join(', ')}, by ${by}${author ? ` (${author})` : ''} at ${moment(createdAt)}`;
  return [heading, ...details].join('\n').replaceAll('\n', '\n  ');
}

export async function history(
  subgraph: string | undefined,
  { limit, before, json }: HistoryOptions,
): Promise<void> {
  const registry = requireRegistry();
  const versions = (await registry.ask<{ history: Version[] }>(query, { subgraph, limit, before })).history;
  if (json) return console.log(JSON.stringify(versions, null, 2));
  const serving = await listGateways(registry);
  const text = versions.map((version) => describe(version, serving)).join('\n\n');
  return console.log(text || `Nothing has been published${subgraph ? ` of ${subgraph}` : ''}.`);
}

export async function gateways({ json }: { json?: boolean }): Promise<void> {
  const all = await listGateways(requireRegistry());
  const rows = all.map(({ name, version, refusal, refusedVersion }) => [
    name,
    String(version ?? '-'),
    refusal ? `refuses version ${refusedVersion}: ${refusal}` : '',
  ]);
  if (json) console.log(JSON.stringify(all, null, 2));
  else
    console.log(
      rows.length > 0 ? asTable([['GATEWAY', 'VERSION', ''], ...rows]) : 'No gateway follows the registry.',
    );
}
