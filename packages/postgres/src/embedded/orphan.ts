import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { clusterPath } from './cluster.ts';
import { findHome } from './home.ts';
import { type PidFile, pidFilePath, readPidFile } from './pid-file.ts';
import { shutDown } from './shutdown.ts';

const run = promisify(execFile);

/**
 * Stops the server that a killed process left running in `directory`, and says whether there was
 * one. The caller must know that no living process is in charge of it.
 */
export async function stopOrphanedPostgres(directory: string): Promise<boolean> {
  const home = await findHome(directory);
  return home !== undefined && clearCluster(clusterPath(home));
}

export async function clearCluster(cluster: string): Promise<boolean> {
  const pidFile = await readPidFile(cluster);
  const orphaned = pidFile !== undefined && !isCopy(pidFile, cluster) && (await isPostmaster(pidFile));
  if (orphaned) await shutDown(pidFile.pid, () => isPostmaster(pidFile));
  // PostgreSQL refuses to start if the pid in this file has since gone to another process.
  await rm(pidFilePath(cluster), { force: true });
  return orphaned;
}

/** A copy of a running cluster names the original's postmaster. A moved one names its own. */
function isCopy(pidFile: PidFile, cluster: string): boolean {
  return resolve(pidFile.cluster) !== cluster && existsSync(pidFile.cluster);
}

/** Pids are reused, above all after a reboot, so a pid alone is no reason to signal a process. */
async function isPostmaster({ pid, cluster }: PidFile): Promise<boolean> {
  const command = await commandLine(pid).catch(() => '');
  return command.includes('postgres') && command.replaceAll('"', '').includes(` -D ${resolve(cluster)} `);
}

async function commandLine(pid: number): Promise<string> {
  if (process.platform === 'linux') {
    return (await readFile(`/proc/${pid}/cmdline`, 'utf8')).replaceAll('\0', ' ');
  }
  if (process.platform === 'win32') {
    const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CommandLine`;
    return (await run('powershell', ['-NoProfile', '-Command', query])).stdout;
  }
  return (await run('ps', ['-ww', '-o', 'command=', '-p', String(pid)])).stdout;
}
