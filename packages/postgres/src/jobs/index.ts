export { countJobs, deadJobs, type JobCount } from './inspect.ts';
export { openQueue, type Queue, type Worker } from './queue.ts';
export { settleDeadJobs } from './settle.ts';
export { queueNameOf } from './queue-name.ts';
