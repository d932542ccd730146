import { readSettings, setting, settingName } from '@orrery/runtime/settings';
import { isSet } from '../environment.ts';
import type { Service } from '../project/services.ts';

/** Why this process must neither wipe the service's database nor offer to, if it must not. */
export function whyNotReset({ name, hasDatabase }: Service): string | undefined {
  const url = settingName(name, 'DATABASE_URL');
  if (!hasDatabase) return `${name} has no database.`;
  if (isSet(url)) return `${name} uses the database in ${url}, and only an embedded one can be reset.`;
  if (readSettings({ ORRERY_PRODUCTION: setting.toggle().optional() }, process.env).ORRERY_PRODUCTION)
    return 'ORRERY_PRODUCTION is on, and only a development database can be reset.';
  return undefined;
}

/** The command as it has to be typed, given the `--data-dir` that `up` was. */
export function resetCommand(service: string, dataDir: string | undefined): string {
  if (dataDir === undefined) return `orrery reset ${service}`;
  const word = /^[\w./:@+-]+$/.test(dataDir) ? dataDir : `'${dataDir.replaceAll("'", String.raw`'\''`)}'`;
  return `orrery reset ${service} --data-dir ${word}`;
}
