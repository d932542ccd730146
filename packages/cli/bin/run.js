// Runs a tool or a .ts file on the project's Node, for the scripts in package.json: `run.js vitest run`.
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { installDependencies, root } from './launcher/install.js';
import { findNode } from './launcher/node.js';
import { followParent, handOver } from './launcher/process.js';

// The launcher's own install runs `prepare`, which must neither install again nor wait for a bundle.
if (process.env.ORRERY_INSTALLING) process.exit(0);

followParent();
const updateLockfile = process.argv[2] === '--update-lockfile';
await installDependencies({ updateLockfile });

const [tool, ...args] = process.argv.slice(updateLockfile ? 3 : 2);
const node = findNode();
process.env.PATH = [dirname(node), process.env.PATH].join(delimiter);
await handOver(node, [tool.endsWith('.ts') ? join(root, tool) : scriptOf(tool), ...args]);

/** What node_modules/.bin holds differs between platforms, but the script behind it does not. */
function scriptOf(command) {
  const folder = join(root, 'node_modules', command === 'tsc' ? 'typescript' : command);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}
