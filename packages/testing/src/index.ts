export { startLoad } from './load.ts';
export { operationsOf } from './operations.ts';
export * from './published.ts';
export { writeFiles } from './write-files.ts';
