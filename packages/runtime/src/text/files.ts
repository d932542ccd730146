import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf, Failure, reasonOf } from '../failures/failure.ts';
import { decodeText } from './decode-text.ts';

export { decodeText };

const explanations: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission denied',
};

const explain = (error: unknown): string => explanations[codeOf(error) ?? ''] ?? reasonOf(error);

/** Reads a file as people save them: UTF-8 or UTF-16, with or without a BOM, with any line ending. */
export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path)).replaceAll(/\r\n?/g, '\n');
  } catch (error) {
    if (error instanceof Failure) throw new Failure(`${path} ${error.message}.`);
    throw new Failure(`Cannot read ${path}: ${explain(error)}.`);
  }
}

/** A reader sees the old content or the new, never a part. */
export async function writeFileAtomically(
  path: string,
  content: string,
  options: { mode?: number } = {},
): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content, { ...options, flush: true });
    await rename(draft, path);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    throw new Failure(`Cannot write ${path}: ${explain(error)}.`);
  }
}
