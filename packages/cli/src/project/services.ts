import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listSubgraphs, type ListedSubgraph } from '@orrery/supergraph/config';
import { supergraphConfigFile, type Project } from './project.ts';

/** A subgraph that Orrery can run. */
export interface Service {
  readonly name: string;
  readonly folder: string;
  readonly entry: string;
  readonly hasDatabase: boolean;
  /** Whether it comes from the installed package, as accounts do. */
  readonly isPackaged: boolean;
}

function serviceIn(folder: string, name: string, isPackaged: boolean): Service | [] {
  const entry = ['main.ts', 'main.js']
    .map((file) => join(folder, 'src', file))
    .find((file) => existsSync(file));
  return entry
    ? { name, folder, entry, hasDatabase: existsSync(join(folder, 'migrations')), isPackaged }
    : [];
}

/** Those that have a folder in `services/`, listed or not. */
export function ownServices({ root }: Pick<Project, 'root'>): Service[] {
  const parent = join(root, 'services');
  const names = existsSync(parent) ? readdirSync(parent).toSorted() : [];
  return names.flatMap((name) => serviceIn(join(parent, name), name, false));
}

export function packagedSchema(name: string): string {
  return join('node_modules', 'orrery', 'dist', 'services', name, 'schema.graphql');
}

function packagedService({ name, schemaFile }: ListedSubgraph): Service | [] {
  return schemaFile?.endsWith(packagedSchema(name)) ? serviceIn(dirname(schemaFile), name, true) : [];
}

/** The services among the listed subgraphs, in their order. The rest are someone else's. */
export function listedServices(
  project: Project,
  listed = listSubgraphs(supergraphConfigFile(project)),
): Service[] {
  const own = ownServices(project);
  return listed.flatMap(
    (subgraph) => own.find(({ name }) => name === subgraph.name) ?? packagedService(subgraph),
  );
}

export function allServices(project: Project): Service[] {
  return [...ownServices(project), ...listedServices(project).filter(({ isPackaged }) => isPackaged)];
}
