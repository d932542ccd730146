import { join } from 'node:path';
import { type CliOptions, type CliProcess, runCli, spawnCli } from './cli.ts';
import { freePorts } from './free-ports.ts';
import { tempDir } from './temp-dir.ts';

export interface GraphOptions extends CliOptions {
  /** Default: a new one, which lasts until the test run ends, so that it can be started again. */
  dataDir?: string;
  /** Default: a free block of 20. */
  port?: number;
  /** More arguments for `orrery up`. */
  args?: string[];
}

/** What `orrery status --json` prints. */
export interface GraphStatus {
  gateway: { url: string; adminUrl: string; pid: number | null };
  subgraphs: Record<string, { url: string; adminUrl?: string; pid: number | null; healthy: boolean }>;
  postgres: { pid: number | null };
}

export interface RunningGraph extends CliProcess {
  url: string;
  port: number;
  dataDir: string;
  status(): Promise<GraphStatus>;
}

/** Runs the real `orrery up`, and resolves when it says that it is ready. */
export async function startGraph(options: GraphOptions = {}): Promise<RunningGraph> {
  const port = options.port ?? (await freePorts());
  const dataDir = options.dataDir ?? join(await tempDir(), 'data');
  const url = `http://localhost:${port}/graphql`;
  const up = await spawnCli(
    ['up', '--port', String(port), '--data-dir', dataDir, ...(options.args ?? [])],
    options,
  );
  await up.waitUntil(() => up.output().includes(`Orrery is ready at ${url}`));

  async function status(): Promise<GraphStatus> {
    const { code, stdout, stderr } = await runCli(['status', '--json', '--data-dir', dataDir], options);
    if (code !== 0) throw new Error(`orrery status failed: ${stderr}`);
    const report: GraphStatus = JSON.parse(stdout);
    return report;
  }

  return { ...up, url, port, dataDir, status };
}
