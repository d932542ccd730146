import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { z } from 'zod';

const versions = z.record(z.string(), z.string()).optional();

const Manifest = z.looseObject({
  name: z.string().optional(),
  version: z.string().optional().catch(undefined),
  type: z.string().optional(),
  imports: z.record(z.string(), z.unknown()).optional().catch(undefined),
  packageManager: z.string().optional(),
  scripts: versions,
  dependencies: versions,
  devDependencies: versions,
  optionalDependencies: versions,
  peerDependencies: versions,
  orrery: z.strictObject({ outside: z.array(z.string()).optional() }).optional(),
});

/** A `package.json`. */
export type Manifest = z.infer<typeof Manifest>;

export function manifestFile(folder: string): string {
  return join(folder, 'package.json');
}

/** A folder with none has an empty one. The keys keep their order. */
export function readManifest(folder: string): Manifest {
  const file = manifestFile(folder);
  if (!existsSync(file)) return {};
  const text = readTextFile(file);
  try {
    const manifest: Manifest = JSON.parse(text);
    const [fault] = Manifest.safeParse(manifest).error?.issues ?? [];
    if (fault) throw new Error(`${fault.path.join('.') || 'its content'}: ${fault.message}`);
    return manifest;
  } catch (error) {
    throw new Failure(`${file} is wrong: ${reasonOf(error)}`);
  }
}

/** Indented as the one that is there. */
export function printManifest(folder: string, manifest: Manifest): string {
  const file = manifestFile(folder);
  const indent = existsSync(file) ? /^[ \t]+(?=")/m.exec(readTextFile(file))?.[0] : undefined;
  return `${JSON.stringify(manifest, null, indent ?? 2)}\n`;
}
