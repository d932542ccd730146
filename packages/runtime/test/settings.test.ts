import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { misspeltSettings, processSettings, readSettings, setting } from '../src/index.ts';
import { loadEnvFile } from '../src/settings/env-file.ts';
import { readTextFile } from '../src/text/files.ts';

const directory = await tempDir();
async function file(name, content) {
  await writeFile(join(directory, name), content);
  return join(directory, name);
}

test('every wrong setting is named at once, and no value is', () => {
  const shape = { ...processSettings, DATABASE: setting.url('postgres'), SECRET: setting.secret() };
  const env = {
    ORRERY_PORT: '70000',
    ORRERY_LOG_LEVEL: 'loud',
    ORRERY_RATE_LIMIT: 'some',
    SECRET: 'hunter2',
  };
  expect(() => readSettings(shape, env)).toThrow(
    'Wrong settings: ORRERY_PORT must be a whole number from 0 to 65535; ' +
      'ORRERY_LOG_LEVEL must be one of trace, debug, info, warn, error, silent; ' +
      'ORRERY_RATE_LIMIT must be a number of requests a minute, or off; ' +
      'DATABASE is not set; SECRET must have at least 32 characters.',
  );
});

test('an empty setting is unset, and NAME_FILE reads one from a file', async () => {
  const shape = { PORT: setting.integer(1).default(4000), SECRET: setting.text() };
  expect(readSettings(shape, { PORT: '', SECRET_FILE: await file('secret', 'swordfish\n') })).toEqual({
    PORT: 4000,
    SECRET: 'swordfish',
  });
  expect(() => readSettings(shape, { SECRET_FILE: 'absent' })).toThrow(
    'SECRET_FILE: Cannot read absent: no such file.',
  );
});

const clean = 'A=1\n# a comment\nB="deux é 🪐"\nC=\'x y\'\n';
const windows = clean.replaceAll('\n', '\r\n');

test.each([
  ['UTF-8', clean],
  ['UTF-8 with a BOM and CRLF', `\ufeff${windows}`],
  ['UTF-16 from PowerShell', Buffer.from(`\ufeff${windows}`, 'utf16le')],
  ['UTF-16 big-endian', Buffer.from(`\ufeff${windows}`, 'utf16le').swap16()],
  ['UTF-16 without a BOM', Buffer.from(clean, 'utf16le')],
])('a .env file in %s gives the same settings, under those already set', async (_, content) => {
  const env = { C: 'kept' };
  expect(loadEnvFile(await file('.env', content), env)).toEqual([]);
  expect(env).toEqual({ A: '1', B: 'deux é 🪐', C: 'kept' });
});

test.each([
  ['ORRERY_PORT: 4000', 'line 2 is ignored: write ORRERY_PORT=value.'],
  ['A_URL: postgres://secret?a=b', 'line 2 is ignored: write A_URL=value.'],
  ['set A_B=secret', 'line 2 is ignored: write A_B=value.'],
  ['secret', 'line 2 is ignored: write NAME=value.'],
  ['A=pa#secret', 'line 2 sets A, but its value is cut at the #; put the value in quotes.'],
  ['A=secret${OTHER}', 'line 2 sets A, but variables are not expanded'],
  ['A="$OTHER/secret"', 'line 2 sets A, but variables are not expanded'],
  ['A="secret', 'line 2 sets A, but its quote is never closed.'],
  ['A="a"secret"', 'line 2 sets A, but the text after its closing quote is dropped.'],
  ['FIRST=secret', 'line 2 sets FIRST, but it was set above too'],
])('the line %s gets a warning that shows no value', async (line, expected) => {
  const env = {};
  const warnings = loadEnvFile(await file('.env', `FIRST=1\n${line}\nLAST=1\n`), env);
  expect(warnings).toEqual([expect.stringContaining(expected)]);
  expect([warnings[0].includes('secret'), env.LAST]).toEqual([false, '1']);
});

test('an empty value does not take the next line, and a tab may follow export', async () => {
  const env = {};
  loadEnvFile(await file('.env', 'A= \r\nB=on\nC = \nexport\tD="two\nlines"\n'), env);
  expect(env).toEqual({ A: '', B: 'on', C: '', D: 'two\nlines' });
});

test('lines that are read as meant get none', async () => {
  const text = `  export A = 1 # note\nB="pa#ss" # $NOTE\nC='\${X}'\nD="two\nlines: 2"\nE=\nF=pa$$word\n \n  # KEY: value\nG= # none`;
  expect(loadEnvFile(await file('.env', text), {})).toEqual([]);
});

test.each([
  ['ORRERY_RATE_LIMT', 'ORRERY_RATE_LIMIT'],
  ['ORRERY_POOL_SIZE', 'ORRERY_DATABASE_POOL_SIZE'],
  ['ORRERY_SERVICE_SECERT_FILE', 'ORRERY_SERVICE_SECRET_FILE'],
  ['ORERY_PORT', 'ORRERY_PORT'],
  ['orrery_port', 'ORRERY_PORT'],
  ['ORRERY_SHELVE', 'ORRERY_SHELVES'],
])('%s gets a warning that names %s', (given, nearest) => {
  const fine = {
    ORRERY_PORT_FILE: 'x',
    ORRERY_SHELVES: '1',
    ORRERY_AUTH_SERVICE_HOST: 'x',
    ORDER_ID: '1',
    PORT: '1',
  };
  expect(misspeltSettings({ ...fine, [given]: 'x' }, ['ORRERY_SHELVES'])).toEqual([
    `${given} is not a setting, and is ignored. The nearest is ${nearest}.`,
  ]);
});

test.each([
  [Buffer.from('caf\xe9', 'latin1'), 'is not valid UTF-8; use UTF-8.'],
  [Buffer.from('fffe000041000000', 'hex'), 'uses the unsupported encoding UTF-32; use UTF-8.'],
])('a file in another encoding is refused by name', async (content, message) => {
  const path = await file('other', content);
  expect(() => readTextFile(path)).toThrow(`${path} ${message}`);
});
