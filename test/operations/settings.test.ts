import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '@orrery/testing';
import { expect, test } from 'vitest';
import { gatewaySettings } from '../../gateway/src/settings.ts';
import { subgraphSettings } from '../../packages/subgraph/src/settings.ts';
import { authSettings } from '../../services/auth/src/settings.ts';

const root = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const rows = Array.from(
  read('docs/settings.md').matchAll(/^\| `(\w+)` +\| +(.*?) *\|/gm),
  ([, name, fallback]) => ({ name, fallback }),
);

test.each(Object.entries({ gatewaySettings, subgraphSettings, authSettings }))(
  'the manual has each of the %s with its default',
  (_, shape) => {
    for (const [name, schema] of Object.entries(shape)) {
      const value = schema.safeParse(undefined).data;
      const given = schema.def.in?.def.defaultValue ?? value;
      const documented = rows
        .filter((row) => row.name === name)
        .map(({ fallback }) => /^`(.*)`$/.exec(fallback)?.[1]);
      expect(documented, name).toContain(
        typeof given === 'boolean' ? (given ? 'on' : 'off') : given?.toString() || undefined,
      );
    }
  },
);

test('the manual and the source name the same settings', () => {
  const source = globSync('{gateway,packages/*,services/*}/src/**/*.ts', { cwd: root }).filter(
    (file) => !file.includes('testing/'),
  );
  const used = new Set(source.flatMap((file) => read(file).match(/\bORRERY_[A-Z_]+\b/g) ?? []));
  // How the CLI tells a service's process what to do.
  used.delete('ORRERY_SERVICE_COMMAND');
  expect(new Set(rows.map(({ name }) => name).filter((name) => name.startsWith('ORRERY_')))).toEqual(used);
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
