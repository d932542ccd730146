import { spawn } from 'node:child_process';
import { constants } from 'node:os';

// On Windows the console signals the child itself, and a forwarded signal would kill it outright.
const FORWARDS = process.platform !== 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * npm and npx run a command through a shell, which dies of SIGTERM without passing it on. Started
 * any other way, as under nohup, outliving the parent is what the user wants.
 */
export function followParent() {
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

/** Runs a program, passing signals on to it, and resolves with how it ended. */
export function runToEnd(command, args, options) {
  const child = spawn(command, args, options);
  const forward = (signal) => FORWARDS && child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  return new Promise((resolve) => {
    child.once('error', (error) => fail(`Cannot run ${command}: ${error.message}`));
    child.once('exit', (code, signal) => {
      for (const name of SIGNALS) process.off(name, forward);
      resolve({ code, signal });
    });
  });
}

/** Runs Node in our place. A `tied` child gets a channel, whose closing tells it that we were killed. */
export async function handOver(node, args, { tied = false } = {}) {
  if (process.connected) process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  const stdio = ['inherit', 'inherit', 'inherit', ...(tied ? ['ipc'] : [])];
  const { code, signal } = await runToEnd(node, args, { stdio });
  process.exit(code ?? 128 + constants.signals[signal]);
}
