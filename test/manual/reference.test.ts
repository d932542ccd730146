// The reference pages that come from the code. `npm run docs` writes them again.
import { join } from 'node:path';
import { format } from 'oxfmt';
import { expect, test } from 'vitest';
import { read, root, sourceFiles } from './pages.ts';
import { commands } from './reference/commands.ts';
import { configuration } from './reference/configuration.ts';
import { errorCodes } from './reference/error-codes.ts';
import { metrics } from './reference/metrics.ts';
import { settings } from './reference/settings.ts';

const notice = '<!-- Written by `npm run docs`, from the code and test/manual/reference. -->';

test.each(Object.entries({ settings, commands, configuration, metrics, 'error-codes': errorCodes }))(
  'the page of %s is as the code has it',
  async (name, write) => {
    const file = join(root, `docs/reference/${name}.md`);
    const { code } = await format(file, `${notice}\n\n${write()}`, JSON.parse(read('.oxfmtrc.json')));
    await expect(code).toMatchFileSnapshot(file);
  },
);

test('every code that the source gives an error is listed', () => {
  const used = sourceFiles.flatMap(
    (file) =>
      read(file).match(/(?<=(?:ApiError|withCode|refusal)\(\s*'|extensions: \{ code: ')[A-Z_]+/g) ?? [],
  );
  const page = errorCodes();
  // That one only follows the error of a REST route's earlier mutation, which is the one that is answered.
  expect(used.filter((code) => !page.includes(`\`${code}\``))).toEqual(['NOT_SENT']);
});

test('every metric that the alerts and the dashboard read is listed', () => {
  const used = ['alerts.yml', 'dashboard.json'].flatMap((file) =>
    read(`infra/observability/${file}`).match(/\borrery_\w+/g),
  );
  const page = metrics();
  const names = used.map((name) => name.replace(/_(bucket|count|sum)$/, ''));
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
