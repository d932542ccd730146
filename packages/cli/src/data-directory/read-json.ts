import { existsSync } from 'node:fs';
import { Failure } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import type { z } from 'zod';

/** The content of one of Orrery's own JSON files, or undefined if there is no such file. */
export function readJson<Content>(file: string, format: z.ZodType<Content>): Content | undefined {
  if (!existsSync(file)) return undefined;
  const text = readTextFile(file);
  try {
    return format.parse(JSON.parse(text));
  } catch (cause) {
    throw new Failure(`${file} is damaged, or was not written by Orrery.`, { cause });
  }
}
