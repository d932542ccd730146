import { join } from 'node:path';
import { readMigrations } from '@orrery/postgres';
import type { MigrationsOf } from '@orrery/postgres/backup';
import { type Installation, serviceNames } from './installation.ts';

export function migrationsIn(installation: Installation): MigrationsOf {
  return (service) =>
    serviceNames(installation).includes(service)
      ? readMigrations(join(installation.root, 'services', service, 'migrations'))
      : undefined;
}
