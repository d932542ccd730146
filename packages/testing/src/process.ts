import { type CliOptions, type CliProcess, spawnCli } from './cli.ts';
import { freePorts } from './free-ports.ts';

export interface ProcessOptions extends CliOptions {
  /** The first of 20 ports. Default: a free block. Pass an earlier process's port to take its place. */
  port?: number;
}

export interface RunningProcess extends CliProcess {
  /** Its GraphQL URL. */
  url: string;
  adminUrl: string;
  port: number;
}

/** Runs `['serve', NAME]` or `['gateway', ...]`, and resolves when its /readyz answers 200. */
export async function startProcess(args: string[], options: ProcessOptions = {}): Promise<RunningProcess> {
  const port = options.port ?? (await freePorts());
  const env = { ORRERY_PORT: String(port), ORRERY_ADMIN_PORT: String(port + 19), ...options.env };
  const child = await spawnCli(args, { ...options, env });
  const origin = `http://127.0.0.1:${port}`;
  await child.waitUntil(() =>
    fetch(`${origin}/readyz`, { signal: AbortSignal.timeout(5000) }).then(
      (response) => response.ok,
      () => false,
    ),
  );
  return { ...child, url: `${origin}/graphql`, adminUrl: `http://127.0.0.1:${env.ORRERY_ADMIN_PORT}`, port };
}
