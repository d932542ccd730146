import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';
import type { ListedSubgraph } from '@orrery/supergraph/config';
import { z } from 'zod';
import { readJson } from '../data-directory/read-json.ts';
import type { Edits } from '../project/edits.ts';
import { manifestFile, readManifest } from '../project/manifest.ts';
import type { Project } from '../project/project.ts';
import { listedServices } from '../project/services.ts';
import { warning } from '../terminal.ts';

const Deployed = z.object({ name: z.string(), database: z.boolean(), outside: z.boolean() });
export type Deployed = z.infer<typeof Deployed>;

const Deployment = z.object({
  /** It starts the images' names. */
  name: z.string(),
  /** Compose names a project after the folder, which is `infra` in each, so the volumes have to differ by themselves. */
  volumePrefix: z.string(),
  /** The project's folder in its workspace, if it is in one. Images are then built from the workspace's root. */
  member: z.string().optional(),
  services: z.array(Deployed),
  /** The files under `infra/` that are never edited. */
  leaveAlone: z.array(z.string()),
});

/** All that the files under `infra/` are made from. */
export type Deployment = z.infer<typeof Deployment>;

export const lockName = 'services.lock.json';

/** What the files were last brought in line with. Without it they are not Orrery's to edit. */
export function readDeployment({ root }: Project): Deployment | undefined {
  return readJson(join(root, 'infra', lockName), Deployment);
}

export function printDeployment(deployment: Deployment): string {
  return `${JSON.stringify(deployment, null, 2)}\n`;
}

/** Whether a service has queries for another subgraph, or names an entity that it owns. */
function mayCall(folder: string, other: string, pending: Edits | undefined): boolean {
  const file = join(folder, 'src/generated/tables.ts');
  const tables = pending?.get(file) ?? (existsSync(file) ? readTextFile(file) : '');
  return (
    existsSync(join(folder, 'calls', `${other}.graphql`)) ||
    !!/^ {2}owners: [^]*/m.exec(tables)?.[0].includes(`"${other}"`)
  );
}

export function deployedServices(project: Project, listed: ListedSubgraph[], pending?: Edits): Deployed[] {
  const services = listedServices(project, listed);
  const elsewhere = listed
    .map(({ name }) => name)
    .filter((name) => !services.some((service) => service.name === name));
  const allowed = readManifest(project.root).orrery?.outside ?? [];
  for (const name of allowed.filter((each) => !services.some((service) => service.name === each)))
    warning(`${manifestFile(project.root)} has "${name}" in orrery.outside, which is no listed service.`);
  return services.map(({ name, folder, hasDatabase }) => ({
    name,
    database: hasDatabase,
    // Auth sends mail, and every service fetches its keys.
    outside:
      name === 'auth' ||
      allowed.includes(name) ||
      elsewhere.some((other) => other === 'auth' || mayCall(folder, other, pending)),
  }));
}
