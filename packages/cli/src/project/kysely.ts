import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Installation } from '../installation.ts';
import { findPackage } from './find-package.ts';
import { readManifest } from './manifest.ts';

// Kysely 0.29 declares that it needs Node 22, and Yarn 1 takes the newest in a range whatever it declares.
// So Kysely is a peer of the package: the project chooses the version, and the kit imports the project's.

/** The last line of releases that installs on Node 20. */
const forAnyNode = '^0.28.21';

export const supportedKysely = `${forAnyNode} || ^0.29.9`;

/** The bundle's `imports` give its own copy of Kysely under this condition. */
export const bundledKyselyCondition = 'orrery-bundled-kysely';
export const bundledKyselyFile = './kysely.js';

/** The version that is found from a folder, if the kit works with it. */
export function usableKysely(from: string): string | undefined {
  const folder = findPackage('kysely', from);
  const version = folder && readManifest(folder).version;
  return version && /^0\.(28|29)\./.test(version) ? version : undefined;
}

/** What a new project depends on: the copy that Orrery has been given, if any. */
export function kyselyRangeFor(orrery: string): string {
  const installed = usableKysely(orrery);
  return installed ? `^${installed}` : forAnyNode;
}

/** Yarn installs no peers, and the user's Kysely may be too old. The demo and the commands have to run even so. */
export function fallBackToBundledKysely({ root, extension }: Installation): void {
  if (extension === '.ts' || !readManifest(root).imports?.['#kysely'] || usableKysely(root)) return;
  // Not by the condition, which Yarn's loader would not be told of.
  const bundled = { url: pathToFileURL(join(root, bundledKyselyFile)).href, shortCircuit: true };
  registerHooks({
    resolve: (specifier, context, next) => (specifier === '#kysely' ? bundled : next(specifier, context)),
  });
  // For the services that `up` starts.
  process.env.NODE_OPTIONS =
    `${process.env.NODE_OPTIONS ?? ''} --conditions=${bundledKyselyCondition}`.trim();
}
