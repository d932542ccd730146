#!/usr/bin/env node
// Everything under bin/ is plain JavaScript with no dependencies: it runs on Node 20, before any install.
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { installDependencies, isCheckout } from './launcher/install.js';
import { findNode } from './launcher/node.js';
import { followParent, handOver } from './launcher/process.js';
import { commandFlags, serverEnv, serverFlags } from './launcher/tuning.js';

followParent();
await installDependencies();

const isServer = process.argv.slice(2).some((word) => ['gateway', 'serve', 'registry'].includes(word));
if (isServer) for (const [name, value] of Object.entries(serverEnv)) process.env[name] ??= value;

// A flag that the user has given wins.
const given = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
const isGiven = (flag) => given.includes(flag.includes('semi-space') ? 'semi-space' : flag.split('=')[0]);
const missing = (isServer ? serverFlags : commandFlags).filter((flag) => !isGiven(flag));
const command = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];

const node = findNode();
// Starting again would lose a channel to the parent, or a debugger.
const mustRestart = isServer && missing.length > 0 && !process.send && !given.includes('--inspect');
const args = [...missing, ...(node === process.execPath ? process.execArgv : []), ...command];
if (node !== process.execPath || (mustRestart && process.platform === 'win32')) {
  await handOver(node, args, { tied: true });
} else {
  // It keeps the process's id.
  if (mustRestart) process.execve(node, [node, ...args], process.env);
  const { directory } = module.enableCompileCache();
  // The subgraphs and the gateway inherit it.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(isCheckout ? '../src/main.ts' : '../../../dist/packages/cli/src/main.js');
}
