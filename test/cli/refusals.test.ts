import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { freePorts, runCli, tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';

const failure = (line: string) => ({ code: 1, signal: null, stdout: '', stderr: `${line}\n` });

test('--version prints the version of the package and nothing else', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test('--help lists the commands', async () => {
  const { code, stdout } = await runCli(['--help']);
  expect(code).toBe(0);
  const commands = [...stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['up', 'status', 'serve', 'gateway']));
});

test.each([
  [[], 'Usage: orrery'],
  [['stauts'], 'Did you mean status?'],
  [['up', '--prot', '1'], "unknown option '--prot'"],
  [['up', '--port', '4000.5'], 'It must be a whole number from 1 to 65516.'],
  [['up', '--port', '65517'], 'It must be a whole number from 1 to 65516.'],
  [['up', '--data-dir', ''], 'It must not be empty.'],
  [['serve', '../gateway'], 'The services are'],
])('%j is a wrong call', async (args, complaint) => {
  expect(await runCli(args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(complaint),
  });
});

test.each([
  [0, 'gateway'],
  [2, 'planets'],
  [18, 'PostgreSQL'],
])('a taken port at +%i gets one line', async (offset, purpose) => {
  const port = await freePorts();
  await using squatter = createServer().listen(port + offset, '127.0.0.1');
  await once(squatter, 'listening');
  expect(await runCli(['up', '--port', String(port)])).toEqual(
    failure(`Port ${port + offset} (${purpose}) is in use. Free it, or choose another --port.`),
  );
});

test('a data directory of a newer format is refused and left as it was', async () => {
  const directory = await tempDir();
  writeFileSync(join(directory, 'orrery.json'), '{"format": 2}');
  expect(await runCli(['up', '--data-dir', directory])).toEqual(
    failure(
      `${directory} has data format 2, and this Orrery knows only format 1. Upgrade Orrery, or choose another --data-dir.`,
    ),
  );
  expect(readdirSync(directory)).toEqual(['orrery.json']);
});

test("someone else's files are not overwritten", async () => {
  const directory = await tempDir();
  mkdirSync(join(directory, 'postgres'));
  expect(await runCli(['up', '--data-dir', directory])).toEqual(
    failure(`${directory} is not an Orrery data directory, and ${directory}/postgres is in the way.`),
  );
});

test('a file is not a data directory', async () => {
  const file = join(await tempDir(), 'notes');
  writeFileSync(file, '');
  expect(await runCli(['up', '--data-dir', file])).toEqual(
    failure(`Cannot use ${file} as the data directory: it is a file.`),
  );
});

test('a wrong setting in .env is named', async () => {
  const cwd = await tempDir();
  writeFileSync(join(cwd, '.env'), 'ORRERY_PORT=\nORRERY_DEMO_DATA=perhaps\n');
  expect(await runCli(['up'], { cwd })).toEqual(
    failure('Wrong settings: ORRERY_DEMO_DATA must be on or off.'),
  );
});

test('status fails where nothing runs, and creates nothing', async () => {
  const cwd = await tempDir();
  expect(await runCli(['status', '--json'], { cwd })).toEqual(
    failure(`Orrery is not running in ${cwd}/.orrery.`),
  );
  expect(readdirSync(cwd)).toEqual([]);
});
