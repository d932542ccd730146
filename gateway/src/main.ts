import { once } from 'node:events';
import { join } from 'node:path';
import { exitWith, readSettings, runProcess } from '@orrery/runtime';
import { loadConfig } from './config/load-config.ts';
import { gatewaySettings } from './config/settings.ts';
import { startGateway } from './start-gateway.ts';

// Only an entry file keeps its place in the bundle.
const explorerAssets = join(import.meta.dirname, '../../packages/explorer/dist');

// `orrery up --watch` asks this before it stops a gateway that works.
if (process.argv[2] === '--check-config') {
  try {
    await loadConfig(readSettings(gatewaySettings, process.env).ORRERY_GATEWAY_CONFIG);
  } catch (error) {
    exitWith('gateway', error);
  }
  process.exit(0);
}

// `orrery up` has it load while the services start, and then says when they are ready.
const listenAfter = process.argv[2] === '--when-told' ? once(process, 'message') : undefined;
await runProcess('gateway', () => startGateway(process.env, { explorerAssets, listenAfter }));
