import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A checkout, which runs `.ts` files, or the bundle, which has `.js` files in the same places. */
export interface Installation {
  root: string;
  extension: string;
}

export function gatewayEntry({ root, extension }: Installation): string {
  return join(root, 'gateway', 'src', `main${extension}`);
}

export function readVersion({ root }: Installation): string {
  const { version }: { version: string } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return version;
}
