import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { settingNames } from '../../packages/runtime/src/settings/misspelt-settings.ts';
import { find, read } from '../manual/pages.ts';

const listed = read('docs/reference/settings.md').match(/(?<=^\| `)ORRERY_\w+/gm);

test('the manual and the source name the same settings', () => {
  const source = find('{gateway,packages/*,services/*}/src/**/*.ts').filter(
    (file) => !file.includes('testing/'),
  );
  const used = new Set(source.flatMap((file) => read(file).match(/\bORRERY_[A-Z_]+\b/g) ?? []));
  // How the CLI tells a service's process what to do.
  for (const name of ['ORRERY_SERVICE_COMMAND', 'ORRERY_SETTINGS_CHECKED']) used.delete(name);
  // Every setting has such a twin.
  for (const name of used) if (name.endsWith('_FILE')) used.delete(name);
  expect(new Set(settingNames)).toEqual(used);
  expect(new Set(listed)).toEqual(used);
});

test('a misspelt name and a misread line are warned of, by a command and by a process', async () => {
  const cwd = await tempDir();
  writeFileSync(join(cwd, '.env'), 'ORRERY_LOG_LEVL=warn\nORRERY_PORT: 1\n');
  const env = { PLANETS_DATABASE_URL: 'postgres://127.0.0.1/planets?unknown=1' };
  for (const args of [['status'], ['serve', 'planets']]) {
    const { stdout, stderr } = await runCli(args, { cwd, env });
    expect((stderr + stdout).match(/line 2 is ignored|The nearest is ORRERY_LOG_LEVEL/g)).toHaveLength(2);
  }
});

test('production refuses the demo data and the local secrets', async () => {
  const env = {
    ORRERY_PRODUCTION: 'on',
    ORRERY_DEMO_DATA: 'on',
    PLANETS_DATABASE_URL: 'postgres://planets@db/planets',
    PLANETS_DATABASE_PASSWORD: 'local-planets',
  };
  expect(await runCli(['serve', 'planets'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /ORRERY_DEMO_DATA must be off; ORRERY_SERVICE_SECRET must be .*; the database's password must be/,
    ),
  });
});
