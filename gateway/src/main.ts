import { runProcess } from '@orrery/runtime';
import { startGateway } from './start-gateway.ts';

await runProcess('gateway', () => startGateway(process.env));
