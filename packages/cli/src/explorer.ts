import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reasonOf } from '@orrery/runtime/failure';
import type { Installation } from './installation.ts';

/** In a checkout, builds the explorer if it has changed. The bundle has it built. Gives false if that failed. */
export async function buildExplorer({ root, extension }: Installation): Promise<boolean> {
  if (extension !== '.ts') return true;
  try {
    await import(pathToFileURL(join(root, 'packages/explorer/src/build.ts')).href);
    return true;
  } catch (error) {
    console.error(`The explorer could not be built: ${reasonOf(error)}`);
    return false;
  }
}
