#!/usr/bin/env node
// Everything under bin/ is plain JavaScript with no dependencies: it runs on Node 20, before any install.
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { installDependencies, isCheckout } from './launcher/install.js';
import { findNode } from './launcher/node.js';
import { followParent, handOver } from './launcher/process.js';

followParent();
await installDependencies();

const node = findNode();
if (node === process.execPath) {
  const { directory } = module.enableCompileCache();
  // The subgraphs and the gateway inherit it.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(isCheckout ? '../src/main.ts' : '../../../dist/packages/cli/src/main.js');
} else {
  await handOver(
    node,
    ['--max-semi-space-size=16', fileURLToPath(import.meta.url), ...process.argv.slice(2)],
    { tied: true },
  );
}
