import { createRequire } from 'node:module';
import { onDemand, startSubprocess } from '@orrery/runtime/subprocess';
import type { Parsed, ParserTasks } from './parser-process.ts';

const [heapMb, idleMs, deadlineMs] = [128, 5000, 10_000];

// Once V8 has optimised PostgreSQL's parser it holds 70 MB, and a service needs it only for a statement that is new.
const run = onDemand<ParserTasks>(
  () => startSubprocess(createRequire(import.meta.url).resolve('#sql-parser'), heapMb, ['--liftoff-only']),
  idleMs,
);

export const parse = (kind: keyof ParserTasks, text: string): Promise<Parsed> => run(kind, text, deadlineMs);
