import { setFlagsFromString } from 'node:v8';

/** How much use makes V8 compile a function better: during a start, and by default. */
const thresholds = {
  'baseline-batch-compilation-threshold': { held: 10_000_000, usual: 4096 },
  'invocation-count-for-maglev': { held: 2000, usual: 400 },
  'invocation-count-for-turbofan': { held: 30_000, usual: 10_000 },
};

function setThresholds(which: 'held' | 'usual'): void {
  for (const [flag, values] of Object.entries(thresholds)) setFlagsFromString(`--${flag}=${values[which]}`);
}

/**
 * For a short start, which would be over before optimised code had paid for its compiling. Call it after the imports,
 * since cached code is good only under the flags that it was written with.
 */
export function holdCompilers(): Disposable {
  setThresholds('held');
  return { [Symbol.dispose]: () => setThresholds('usual') };
}

/** For a server that has started. What runs once for each write or miss would otherwise stay slow for minutes. */
export function optimiseSooner(): void {
  setFlagsFromString('--invocation-count-for-turbofan=1000');
}
