import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Calls } from '@orrery/registry';
import { readTextFile } from '@orrery/runtime/files';
import type { SchemaSource } from '@orrery/supergraph/config';
import type { Project } from './project.ts';
import { ownServices } from './services.ts';

/** Where a subgraph's `calls` are. Those of the packaged accounts are the project's own. */
function folderOf(project: Project, name: string, schema: SchemaSource | undefined): string | undefined {
  const file = schema && 'file' in schema ? schema.file : undefined;
  if (name === 'auth' && file?.includes('node_modules')) return project.root;
  if (file && ['calls', 'src'].some((each) => existsSync(join(dirname(file), each)))) return dirname(file);
  return ownServices(project).find((service) => service.name === name)?.folder;
}

/** A service's calls to others. Undefined if its folder is not here. */
export function callsOf(project: Project, name: string, schema?: SchemaSource): Calls | undefined {
  const folder = folderOf(project, name, schema)?.concat('/calls');
  if (!folder) return undefined;
  return Object.fromEntries(
    (existsSync(folder) ? readdirSync(folder) : []).flatMap((file) => {
      const callee = /^([^.].*)\.graphql$/.exec(file)?.[1];
      return callee ? [[callee, readTextFile(join(folder, file))]] : [];
    }),
  );
}
