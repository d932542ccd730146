#!/usr/bin/env node
// Everything under bin/ is plain JavaScript with no dependencies: it runs on Node 20, before any install.
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { installDependencies, isCheckout } from './launcher/install.js';
import { findNode } from './launcher/node.js';
import { followParent, handOver } from './launcher/process.js';

followParent();
await installDependencies();

// On a large machine Node's defaults cost a server some 150 MB, and they cannot be changed once it runs.
const youngGeneration = '--max-semi-space-size=16';
const args = [youngGeneration, fileURLToPath(import.meta.url), ...process.argv.slice(2)];
const isServer = process.argv.slice(2).some((word) => word === 'gateway' || word === 'serve');
if (isServer) process.env.MALLOC_ARENA_MAX ??= '2';

const node = findNode();
if (node === process.execPath) {
  const isTuned = process.execArgv.length > 0 || process.env.NODE_OPTIONS?.includes('semi-space');
  // It keeps the process's id, and would lose a channel to its parent.
  if (isServer && !isTuned && !process.send && process.platform !== 'win32')
    process.execve(node, [node, ...args], process.env);
  const { directory } = module.enableCompileCache();
  // The subgraphs and the gateway inherit it.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(isCheckout ? '../src/main.ts' : '../../../dist/packages/cli/src/main.js');
} else {
  await handOver(node, args, { tied: true });
}
