import { join } from 'node:path';
import { runProcess } from '@orrery/runtime';
import { startGateway } from './start-gateway.ts';

// Only an entry file keeps its place in the bundle.
const explorerAssets = join(import.meta.dirname, '../../packages/explorer/dist');

await runProcess('gateway', () => startGateway(process.env, { explorerAssets }));
