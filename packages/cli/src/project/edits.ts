import { existsSync } from 'node:fs';
import { rm, rmdir } from 'node:fs/promises';
import { dirname, relative } from 'node:path';
import { readTextFile, writeFileAtomically } from '@orrery/runtime/files';

/** By file, its new text, or null to remove it. All are worked out before any is made. */
export type Edits = Map<string, string | null>;

/** Those that would change something. */
export function pending(edits: Edits): Edits {
  return new Map(
    [...edits].filter(([file, text]) => (existsSync(file) ? readTextFile(file) : null) !== text),
  );
}

export async function applyEdits(edits: Edits, root: string): Promise<void> {
  for (const [file, text] of pending(edits)) {
    const verb = text === null ? 'Removed' : existsSync(file) ? 'Updated' : 'Wrote';
    if (text === null) {
      await rm(file);
      // Only an empty folder goes.
      await rmdir(dirname(file)).catch(() => undefined);
    } else {
      await writeFileAtomically(file, text);
    }
    console.log(`${verb} ${relative(root, file)}`);
  }
}
