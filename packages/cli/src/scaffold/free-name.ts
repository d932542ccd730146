import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { kitMigrations } from '@orrery/postgres';
import { Failure } from '@orrery/runtime/failure';
import { settingName } from '@orrery/runtime/settings';
import type { ListedSubgraph } from '@orrery/supergraph/config';
import { ownConfigFile, type Project } from '../project/project.ts';

/** Other parts of `infra/`, the start of Orrery's own settings, and what YAML or PostgreSQL would not take for a name. */
const reserved =
  /^(gateway|tools|process|outside|registry|orrery(-.*)?|.*-(db|database|database-direct)|postgres|public|none|template\d|y|n|yes|no|on|off|true|false|null)$/;

export function requireFreeName(project: Project, name: string, listed: readonly ListedSubgraph[]): void {
  const folder = join(project.root, 'services', name);
  if (existsSync(folder)) throw new Failure(`${folder} already exists.`);
  const twin = listed.find((subgraph) => settingName(subgraph.name, '') === settingName(name, ''));
  if (twin) throw new Failure(`${ownConfigFile(project)} already lists "${twin.name}".`);
  if (project.kind === 'checkout' && (name === 'test' || existsSync(join(project.root, 'packages', name))))
    throw new Failure(`The workspace already has a package named "${name}".`);
  const isKitTable = kitMigrations.some(({ sql }) =>
    sql.includes(`create table ${name.replaceAll('-', '_')} (`),
  );
  if (isKitTable || reserved.test(name)) throw new Failure(`The name "${name}" is reserved. Choose another.`);
}
