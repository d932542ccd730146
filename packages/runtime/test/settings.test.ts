import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { loadEnvFile, readTextFile } from '../src/files.ts';
import { processSettings, readSettings, setting } from '../src/index.ts';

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
  loadEnvFile(await file('.env', content), env);
  expect(env).toEqual({ A: '1', B: 'deux é 🪐', C: 'kept' });
});

test.each([
  [Buffer.from('caf\xe9', 'latin1'), 'is not valid UTF-8; use UTF-8.'],
  [Buffer.from('fffe000041000000', 'hex'), 'uses the unsupported encoding UTF-32; use UTF-8.'],
])('a file in another encoding is refused by name', async (content, message) => {
  const path = await file('other', content);
  expect(() => readTextFile(path)).toThrow(`${path} ${message}`);
});
