import { exitWith } from '@orrery/runtime';
import { runService } from '@orrery/subgraph';
import { loadAuthConfig } from './project/config.ts';
import { authService } from './service.ts';

// An operator's command runs no hook, and so needs none of the services that hooks call.
const project = process.env.ORRERY_SERVICE_COMMAND
  ? {}
  : await loadAuthConfig(process.env).catch((error: unknown) => exitWith('auth', error));

await runService(authService(project));
