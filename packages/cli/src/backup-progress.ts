import type { Progress } from '@orrery/postgres/backup';

/** A line for each table that has rows, and for a large one every second on the way. */
export function printProgress(): Progress {
  let printedAt = performance.now();
  return {
    step({ service, table, bytes, isDone }): void {
      if (bytes === 0 || !(isDone || performance.now() - printedAt > 1000)) return;
      printedAt = performance.now();
      const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
      console.error(`  ${service}.${table}: ${size}${isDone ? '' : ' so far'}`);
    },
    warn: (message) => console.error(`Warning: ${message}.`),
  };
}
