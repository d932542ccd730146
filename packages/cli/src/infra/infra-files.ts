import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import type { Edits } from '../project/edits.ts';
import type { Project } from '../project/project.ts';
import { localCompose } from './compose-local.ts';
import { productionCompose } from './compose-production.ts';
import { lockName, printDeployment, readDeployment, type Deployed, type Deployment } from './deployment.ts';
import { clusterSettings, exampleSecrets, rootKustomization, serviceKustomization } from './kubernetes.ts';
import { mergeParts, mergeYaml, type Merge } from './merge.ts';

/** The files under `infra/` that are the same in every project. The installation's own are copied. */
export const fixedFiles = [
  'docker-compose.oidc.yml',
  'no-secret',
  ...['namespace.yaml', 'network-policies.yaml', 'gateway', 'registry', 'outside', 'process'].map(
    (name) => `kubernetes/${name}`,
  ),
];

/** The files under `infra/` that depend on the services, as a new project would have them. */
export function renderInfra(deployment: Deployment): Map<string, string> {
  return new Map([
    ['docker-compose.yml', localCompose(deployment)],
    ['docker-compose.production.yml', productionCompose(deployment)],
    ['kubernetes/kustomization.yaml', rootKustomization(deployment)],
    ['kubernetes/orrery.env', clusterSettings(deployment)],
    ['kubernetes/secrets.example.yaml', exampleSecrets(deployment)],
    ...deployment.services.map(
      (service) => [`kubernetes/${service.name}/kustomization.yaml`, serviceKustomization(service)] as const,
    ),
  ]);
}

const merges: Record<string, Merge> = {
  'kubernetes/orrery.env': mergeParts('\n', /^\s*(\w+)=/),
  'kubernetes/secrets.example.yaml': mergeParts('\n---\n', /\bname: ([\w-]+)/),
};

/** What becomes of a user's file: a new text, null to remove it, or undefined to leave it. */
function editOf(
  path: string,
  text: string | undefined,
  before?: string,
  after?: string,
): string | null | undefined {
  if (before === undefined) return text === undefined ? after : undefined;
  // One that they removed stays removed.
  if (text === undefined) return undefined;
  if (text === before || after === undefined) return after ?? null;
  return (merges[path] ?? mergeYaml)(text, before, after);
}

/** What brings `infra/` from the services that it was last written for to these. */
export function infraEdits(project: Project, services: Deployed[]): Edits {
  const infra = join(project.root, 'infra');
  const last = readDeployment(project);
  if (!last || JSON.stringify(last.services) === JSON.stringify(services)) return new Map();
  const [before, after] = [renderInfra(last), renderInfra({ ...last, services })];

  const edits: Edits = new Map();
  for (const path of new Set([...before.keys(), ...after.keys()])) {
    const file = join(infra, path);
    const isDropped = path.startsWith('kubernetes/') && !existsSync(join(infra, 'kubernetes'));
    if (isDropped || last.leaveAlone.includes(path) || before.get(path) === after.get(path)) continue;
    const text = existsSync(file) ? readTextFile(file) : undefined;
    try {
      const edit = editOf(path, text, before.get(path), after.get(path));
      if (edit !== undefined) edits.set(file, edit);
    } catch (error) {
      throw new Failure(`Cannot update ${file}, so nothing was written: ${reasonOf(error)}`);
    }
  }
  // Last, so that an update that is cut short is done again.
  return edits.set(join(infra, lockName), printDeployment({ ...last, services }));
}
