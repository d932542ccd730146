import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Failure } from '@orrery/runtime/failure';

const TIMEOUT_MS = 30_000;

/** Has the gateway load its configuration module and end. It is the user's code, so it runs in a process of its own. */
export async function checkGatewayConfig(
  entry: string,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): Promise<void> {
  try {
    await promisify(execFile)(process.execPath, [entry, '--check-config'], {
      env,
      signal,
      timeout: TIMEOUT_MS,
    });
  } catch (error) {
    const complaint = error instanceof Error && 'stderr' in error ? String(error.stderr).trim() : '';
    throw new Failure(complaint || "The gateway's configuration did not finish loading.");
  }
}
