import { join } from 'node:path';
import type { Installation } from '../installation.ts';

export const REGISTRY = 'registry';

/** The folder of its schema and migrations. */
export function registryFolder({ root }: Installation): string {
  return join(root, 'packages', REGISTRY);
}

/** It has a data directory of its own inside the graph's, so that either runs without the other, and one backup has both. */
export function registryDataDir(dataDir: string): string {
  return join(dataDir, REGISTRY);
}
