import { join } from 'node:path';
import { readMigrations } from '@orrery/postgres';
import type { MigrationsOf } from '@orrery/postgres/backup';
import type { Project } from './project/project.ts';
import { REGISTRY, registryFolder } from './project/registry-place.ts';
import { allServices } from './project/services.ts';

export function migrationsIn(project: Project): MigrationsOf {
  const services = [
    ...allServices(project).filter(({ hasDatabase }) => hasDatabase),
    { name: REGISTRY, folder: registryFolder(project.installation) },
  ];
  return (wanted) => {
    const service = services.find(({ name }) => name === wanted);
    return service && readMigrations(join(service.folder, 'migrations'));
  };
}
