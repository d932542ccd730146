import { resolve } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { isLocked } from '../data-directory/lock.ts';
import { readRunState, type RunState } from '../data-directory/run-state.ts';
import { answersGraphql, isReady } from '../probe.ts';
import { asTable } from '../reports/table.ts';

export interface StatusOptions {
  json?: boolean;
  dataDir: string;
}

type SubgraphStatus = RunState['subgraphs'][number] & { healthy: boolean };

export async function status(options: StatusOptions): Promise<void> {
  const directory = resolve(options.dataDir);
  if (!isLocked(directory)) throw new Failure(`Orrery is not running in ${directory}.`);
  const state = readRunState(directory);
  if (!state) throw new Failure(`Orrery is still starting in ${directory}.`);
  const { gateway } = state;
  if (!gateway) throw new Failure(`A registry runs in ${directory}, and no graph.`);

  const subgraphs = await Promise.all(
    state.subgraphs.map(async (subgraph) => ({
      ...subgraph,
      healthy: await (subgraph.local ? isReady : answersGraphql)(subgraph.url),
    })),
  );
  console.log(options.json ? asJson(state, subgraphs) : await asText({ ...state, gateway }, subgraphs));
}

function asJson({ gateway, postgres }: RunState, subgraphs: SubgraphStatus[]): string {
  const byName = subgraphs.map(({ name, url, adminUrl, pid, healthy }) => [
    name,
    { url, adminUrl, pid, healthy },
  ]);
  const report = { gateway, subgraphs: Object.fromEntries(byName), postgres: { pid: postgres?.pid ?? null } };
  return JSON.stringify(report, null, 2);
}

async function asText(
  { gateway, postgres }: RunState & { gateway: object },
  subgraphs: SubgraphStatus[],
): Promise<string> {
  const processes = [{ name: 'gateway', ...gateway, healthy: await isReady(gateway.url) }, ...subgraphs];
  if (postgres)
    processes.push({ name: 'postgres', adminUrl: '', ...postgres, healthy: postgres.pid !== null });

  return asTable([
    ['NAME', 'STATE', 'PID', 'ADDRESS'],
    ...processes.map(({ name, healthy, pid, url }) => [
      name,
      (healthy ? 'ready' : 'not ready').padEnd(9),
      String(pid ?? '-').padEnd(7),
      url,
    ]),
  ]);
}
