import { runService } from 'orrery/subgraph';
import { service } from './service.ts';

await runService(service);
