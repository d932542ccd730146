import { setting, settingName, type SettingsShape } from './settings.ts';

/** A service's `<NAME>_DATABASE_URL`, and its `<NAME>_DATABASE_PASSWORD`, which needs no escaping and can come from a file. */
export function databaseSettings(service: string): SettingsShape {
  return {
    [settingName(service, 'DATABASE_URL')]: setting.url('postgres', 'postgresql'),
    [settingName(service, 'DATABASE_PASSWORD')]: setting.text().optional(),
  };
}

export function databaseUrlOf(service: string, settings: Readonly<Record<string, unknown>>): URL {
  const url = new URL(String(settings[settingName(service, 'DATABASE_URL')]));
  const password = settings[settingName(service, 'DATABASE_PASSWORD')];
  if (typeof password === 'string') url.password = encodeURIComponent(password);
  return url;
}
