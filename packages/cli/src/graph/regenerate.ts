import { join, sep } from 'node:path';
import { reasonOf } from '@orrery/runtime/failure';
import { applyEdits } from '../project/edits.ts';
import type { Project } from '../project/project.ts';
import { ownServices } from '../project/services.ts';
import { warn } from '../terminal.ts';

/** The part of `orrery generate` that is in the folders named `generated`. A failure is only a warning. */
export async function regenerate(project: Project, signal: AbortSignal): Promise<void> {
  // The demo's files are the installed package's.
  if (project.kind === 'demo') return;
  try {
    const { generatedFiles } = await import('../generate/generated-files.ts');
    const files = await generatedFiles(project, { preferSaved: true });
    const folders = [project.root, ...ownServices(project).map(({ folder }) => join(folder, 'src'))].map(
      (folder) => join(folder, 'generated') + sep,
    );
    const edits = [...files].filter(([file]) => folders.some((folder) => file.startsWith(folder)));
    if (!signal.aborted) await applyEdits(new Map(edits), project.root);
  } catch (error) {
    if (!signal.aborted) warn(`${reasonOf(error)}\nThe generated files stay as they were.`);
  }
}
