import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { decodeText } from '@orrery/runtime/files';
import { readSettings, setting } from '@orrery/runtime/settings';

async function askTwice(): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  using terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true });
  const ask = (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    return terminal.question('').finally(() => process.stderr.write('\n'));
  };
  const password = await ask('Password: ');
  if (password !== (await ask('Again: '))) throw new Failure('The two passwords differ.');
  return password;
}

/** From a setting, a prompt or a pipe. There is no flag, since other users can read a command line. */
export async function readPassword(): Promise<string> {
  const given = readSettings(
    {
      /** For `orrery admin create` and `set-password`. Default: asked for. */
      ORRERY_ADMIN_PASSWORD: setting.text().optional(),
    },
    process.env,
  );
  if (given.ORRERY_ADMIN_PASSWORD) return given.ORRERY_ADMIN_PASSWORD;
  if (process.stdin.isTTY) return askTwice();
  const piped = await buffer(process.stdin);
  if (piped.length === 0)
    throw new Failure('Give the password on standard input, or in ORRERY_ADMIN_PASSWORD.');
  try {
    return decodeText(piped).replace(/\r?\n$/, '');
  } catch (error) {
    throw new Failure(`The password ${reasonOf(error)}.`);
  }
}
