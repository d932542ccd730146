import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { tempDir } from './temp-dir.ts';

function folderAbove(folder: string, file: string): string | undefined {
  if (existsSync(join(folder, file))) return folder;
  return dirname(folder) === folder ? undefined : folderAbove(dirname(folder), file);
}

// It is searched for, since this module lies elsewhere in the bundle.
const BIN = 'packages/cli/bin/orrery.js';
const LAUNCHER = join(folderAbove(import.meta.dirname, BIN) ?? '', BIN);
const START_TIMEOUT_MS = 80_000;

/** The developer's own settings must not reach a test, least of all a database of theirs. */
const NOT_INHERITED =
  /^ORRERY_(?!FALLBACK_DIR|CACHE_VERIFY|CACHE_MISMATCH)|_URL(_FILE)?$|^OTEL_|^FORCE_COLOR$/;

export interface CliOptions {
  env?: Record<string, string | undefined>;
  /** Default: a new empty folder, which has no `.env`, with `ORRERY_PROJECT` naming the project under test. */
  cwd?: string;
  /** Default: the `orrery` that this module came with. */
  command?: [string, ...string[]];
  /** Only root can set this. */
  user?: { uid: number; gid: number };
}

export interface CliResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface CliProcess {
  /** Also the id of its process group, so `process.kill(-pid, 'SIGINT')` is a terminal's Ctrl-C. */
  pid: number;
  /** Resolves when it has ended, and so has every child that shares its output. */
  exited: Promise<CliResult>;
  /** Both streams so far, in the order of arrival. */
  output(): string;
  kill(signal?: NodeJS.Signals): void;
  /** Sends SIGTERM and waits for the end. Safe to call twice. */
  stop(): Promise<CliResult>;
  /** If the process ends first or takes too long, this stops it and throws with its output. */
  waitUntil(condition: () => boolean | Promise<boolean>): Promise<void>;
}

/** Runs `orrery ARGS` to its end. */
export async function runCli(args: string[], options: CliOptions = {}): Promise<CliResult> {
  return (await spawnCli(args, options)).exited;
}

/** Starts `orrery ARGS` and does not wait for anything. */
export async function spawnCli(args: string[], options: CliOptions = {}): Promise<CliProcess> {
  const [program, ...leading] = options.command ?? [process.execPath, LAUNCHER];
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const project =
    options.cwd || options.command ? undefined : folderAbove(process.cwd(), 'infra/supergraph.yaml');
  const child = spawn(program, [...leading, ...args], {
    ...options.user,
    cwd: options.cwd ?? (await tempDir()),
    env: {
      ...Object.fromEntries(inherited),
      ORRERY_PROJECT: project,
      ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
      ...options.env,
    },
    // The channel closes with this worker, and then whatever a failed test left running stops.
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    detached: true,
  });
  const pid = await new Promise<number>((resolve, reject) => {
    child.once('error', reject);
    if (child.pid !== undefined) resolve(child.pid);
  });

  const text = { stdout: '', stderr: '', both: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (chunk: string) => {
      text[stream] += chunk;
      text.both += chunk;
    });
  }
  const exited = new Promise<CliResult>((resolve) => {
    child.once('close', (code, signal) =>
      resolve({ code, signal, stdout: text.stdout, stderr: text.stderr }),
    );
  });

  function stop(): Promise<CliResult> {
    child.kill('SIGTERM');
    return exited;
  }

  async function waitUntil(condition: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!(await condition())) {
      const hasEnded = child.exitCode !== null || child.signalCode !== null;
      if (hasEnded || Date.now() > deadline) {
        await stop();
        throw new Error(`orrery ${args.join(' ')} ${hasEnded ? 'ended' : 'took too long'}:\n${text.both}`);
      }
      await sleep(25);
    }
  }

  return { pid, exited, output: () => text.both, kill: (signal) => void child.kill(signal), stop, waitUntil };
}
