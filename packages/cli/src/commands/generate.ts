import { relative } from 'node:path';
import { Failure } from '@orrery/runtime/failure';
import { generatedFiles } from '../generate/generated-files.ts';
import { applyEdits, pending } from '../project/edits.ts';
import { requireProject, type Project } from '../project/project.ts';

export async function generate(project: Project, { check = false }): Promise<void> {
  requireProject(project);
  const stale = pending(await generatedFiles(project, { preferSaved: check }));
  if (check && stale.size > 0) {
    const names = Array.from(stale.keys(), (file) => relative(project.root, file)).join(', ');
    throw new Failure(`Out of date: ${names}. Run "npm run generate".`);
  }
  await applyEdits(stale, project.root);
}
