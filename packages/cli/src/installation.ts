import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A checkout, which runs `.ts` files, or the bundle, which has `.js` files in the same places. */
export interface Installation {
  root: string;
  extension: string;
}

export function gatewayEntry({ root, extension }: Installation): string {
  return join(root, 'gateway', 'src', `main${extension}`);
}

export function serviceEntry({ root, extension }: Installation, name: string): string {
  return join(root, 'services', name, 'src', `main${extension}`);
}

export function serviceSchema({ root }: Installation, name: string): string {
  return join(root, 'services', name, 'schema.graphql');
}

export function serviceNames(installation: Installation): string[] {
  const folders = readdirSync(join(installation.root, 'services'));
  return folders.filter((name) => existsSync(serviceEntry(installation, name))).toSorted();
}

export function supergraphConfigFile({ root }: Installation): string {
  return process.env.ORRERY_CONFIG || join(root, 'infra', 'supergraph.yaml');
}

export function readVersion({ root }: Installation): string {
  const { version }: { version: string } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return version;
}
