import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadEnvFile } from '@orrery/runtime/env-file';
import { readSettings, setting, settingName } from '@orrery/runtime/settings';
import type { SubgraphConfig } from '@orrery/supergraph/config';
import { nearest, type Project } from './project/project.ts';

/** Whether the user gave a setting, directly or as `NAME_FILE`. */
export function isSet(name: string): boolean {
  return Boolean(process.env[name] || process.env[`${name}_FILE`]);
}

export function setDefaults(defaults: Record<string, string>): void {
  for (const [name, value] of Object.entries(defaults)) {
    if (!isSet(name)) process.env[name] = value;
  }
}

const pathSetting =
  /_FILE$|^ORRERY_(DATA_DIR|FALLBACK_DIR|MAIL_DIR|CONFIG|(AUTH|GATEWAY)_CONFIG|OPERATIONS|TRUSTED_DOCUMENTS|(LAST_GOOD_)?SUPERGRAPH)$/;

/** Loads `.env`, and gives its warnings. A path in it is from its own folder, whichever folder the command is run in. */
export function loadProjectEnv(project: Project): string[] {
  const file = nearest(project, '.env');
  const loaded: NodeJS.ProcessEnv = {};
  const warnings = loadEnvFile(file, loaded);
  for (const [name, value = ''] of Object.entries(loaded)) {
    const isRelative = file !== '.env' && pathSetting.test(name) && !/^(off|https?:.*|)$/i.test(value);
    process.env[name] ??= isRelative ? resolve(dirname(file), value) : value;
  }
  return warnings;
}

type Part = 'gateway' | 'auth';

const configSettingOf = (part: Part): string => `ORRERY_${part.toUpperCase()}_CONFIG`;

/** A configuration module as things are now. The process itself looks only in the working directory. */
export function configModuleOf({ root, kind }: Project, part: Part): string | undefined {
  const name = configSettingOf(part);
  const named = readSettings({ [name]: setting.text().optional() }, process.env)[name];
  const [ts, mts] = [`${part}.config.ts`, `${part}.config.mts`];
  const candidates = [ts, ...(kind === 'own' ? [join(root, ts), join(root, mts)] : []), mts];
  return named ?? candidates.find((file) => existsSync(file));
}

/** The setting that leads a process to that module, unless the user has given one. */
export function configModuleSetting(project: Project, part: Part): Record<string, string> {
  const file = isSet(configSettingOf(part)) ? undefined : configModuleOf(project, part);
  return file ? { [configSettingOf(part)]: file } : {};
}

/** A folder of that name may as well hold a client's operations. */
function hasNamedOperations(cwd: string): boolean {
  const files = statSync(cwd, { throwIfNoEntry: false })?.isDirectory()
    ? globSync('**/*.{graphql,gql}', { cwd })
    : [];
  return files.some((file) =>
    /@(rest|tool)\b/.test(readFileSync(join(cwd, file), 'latin1').replaceAll('\0', '')),
  );
}

/** The `operations` folder of the project, or else of the working directory, unless the setting names another or is `off`. The demo's is only for the demo's graph. */
export function operationsFolderOf(
  { root, kind }: Project,
  { isOtherGraph }: { isOtherGraph: boolean },
): string | undefined {
  const { ORRERY_OPERATIONS: named, ORRERY_CONFIG: otherList } = process.env;
  if (named) return named === 'off' ? undefined : named;
  const folder = join(root, 'operations');
  if (kind !== 'own' && resolve('operations') !== folder && hasNamedOperations('operations'))
    return resolve('operations');
  return existsSync(folder) && (kind === 'own' || !(isOtherGraph || otherList)) ? folder : undefined;
}

/** `AUTH_URL` and so on: how the processes find each other. */
export function subgraphUrls(subgraphs: readonly Omit<SubgraphConfig, 'schema'>[]): Record<string, string> {
  return Object.fromEntries(subgraphs.map(({ name, routingUrl }) => [settingName(name, 'URL'), routingUrl]));
}
