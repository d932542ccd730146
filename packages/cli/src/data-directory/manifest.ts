import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile, writeFileAtomically } from '@orrery/runtime/files';
import { z } from 'zod';
import { dataPaths } from './layout.ts';
import { readJson } from './read-json.ts';

/** Raise it when an older Orrery could misread or damage the directory. */
const FORMAT = 1;

const AnyManifest = z.object({ format: z.int().positive() });
const Manifest = AnyManifest.extend({ demoData: z.boolean() });
export type Manifest = z.infer<typeof Manifest>;

/** Makes the directory, or checks that this version may write to it. It changes none that it refuses. */
export async function openDataDirectory(directory: string): Promise<void> {
  try {
    const isNew = await mkdir(directory, { recursive: true });
    if (isNew) await writeFile(join(directory, '.gitignore'), '*\n');
    await access(directory, constants.W_OK);
  } catch (error) {
    const reason = codeOf(error) === 'EEXIST' ? 'it is a file' : reasonOf(error);
    throw new Failure(`Cannot use ${directory} as the data directory: ${reason}.`);
  }

  const { manifest, lock: _lock, ...contents } = dataPaths(directory);
  const format = readJson(manifest, AnyManifest)?.format;
  if (format === undefined) {
    const foreign = Object.values(contents).find((path) => existsSync(path));
    if (foreign)
      throw new Failure(`${directory} is not an Orrery data directory, and ${foreign} is in the way.`);
  } else if (format > FORMAT) {
    throw new Failure(
      `${directory} has data format ${format}, and this Orrery knows only format ${FORMAT}. ` +
        'Upgrade Orrery, or choose another --data-dir.',
    );
  }
}

/** Records how the directory began. One that has a manifest keeps it. */
export async function createManifest(
  directory: string,
  choices: Omit<Manifest, 'format'>,
): Promise<Manifest> {
  const file = dataPaths(directory).manifest;
  const existing = readJson(file, Manifest);
  if (existing) return existing;
  const manifest = { format: FORMAT, ...choices };
  await writeFileAtomically(file, `${JSON.stringify(manifest, null, 2)}\n`);
  return manifest;
}

export async function loadServiceSecret(directory: string): Promise<string> {
  const file = dataPaths(directory).serviceSecret;
  if (!existsSync(file))
    await writeFileAtomically(file, randomBytes(32).toString('base64url'), { mode: 0o600 });
  return readTextFile(file).trim();
}
