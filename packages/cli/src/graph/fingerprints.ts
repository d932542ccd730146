import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { moduleFiles } from '../project/module-files.ts';
import type { Project } from '../project/project.ts';
import type { GraphPlan } from './plan.ts';

/* A fingerprint changes when one of its files does. Looking again and again also sees an editor that saves by renaming. */

function fingerprintOf(files: readonly string[]): string {
  return files
    .flatMap((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      // A file that has only been created is about to be written, and a restart should not race that.
      return stats?.size ? `${file} ${stats.mtimeMs}` : [];
    })
    .join();
}

const filesIn = (cwd: string, patterns: string[]): string[] =>
  globSync(patterns, { cwd }).map((file) => join(cwd, file));

/** What a service loads. The resolvers' types are not among that. */
export function serviceFingerprint(folder: string): string {
  const files = filesIn(folder, ['schema.graphql', 'migrations/*.sql', 'src/**/*.{ts,js}']);
  return fingerprintOf(files.filter((file) => file !== join(folder, 'src/generated/resolvers.ts')));
}

export const migrationsFingerprint = (folder: string): string =>
  fingerprintOf(filesIn(folder, ['migrations/*.sql']));

/** What the supergraph is composed from. */
export function schemaFingerprint({ config, subgraphs }: GraphPlan): string {
  return fingerprintOf([
    config,
    ...subgraphs.flatMap(({ schema }) => ('file' in schema ? [schema.file] : [])),
  ]);
}

/** What the services' generated files follow from, beside the named operations. */
export function generatorFingerprint({ root }: Project, plan: GraphPlan): string {
  const patterns = ['calls/*.graphql', 'migrations/*.sql', 'src/{models,context}.ts'];
  const files = plan.services.flatMap(({ folder }) => filesIn(folder, patterns));
  return schemaFingerprint(plan) + fingerprintOf([...files, ...filesIn(root, ['calls/*.graphql'])]);
}

export const operationsFingerprint = (folder: string | undefined): string =>
  fingerprintOf(folder ? filesIn(folder, ['**/*.{graphql,gql}']) : []);

export const moduleFingerprint = (entry: string | undefined): string => fingerprintOf(moduleFiles(entry));
