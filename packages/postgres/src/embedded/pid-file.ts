import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

export interface PidFile {
  pid: number;
  /** Where the cluster was when this postmaster started. */
  cluster: string;
  ready: boolean;
}

export function pidFilePath(cluster: string): string {
  return join(cluster, 'postmaster.pid');
}

export async function readPidFile(cluster: string): Promise<PidFile | undefined> {
  const lines = (await readFile(pidFilePath(cluster), 'utf8').catch(() => '')).split(/\r?\n/);
  const pid = Number(lines[0]);
  if (!Number.isInteger(pid) || pid <= 0 || !lines[1]) return undefined;
  return { pid, cluster: lines[1], ready: lines[7]?.trim() === 'ready' };
}
