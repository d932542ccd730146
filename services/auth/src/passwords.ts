import { argon2, randomBytes, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

interface Cost {
  readonly memory: number;
  readonly passes: number;
  readonly parallelism: number;
}

/** OWASP's minimum for Argon2id: 19 MiB and two passes. A hash names its own cost, so this can be raised. */
const cost: Cost = { memory: 19_456, passes: 2, parallelism: 1 };

const phcString = /^\$argon2id\$v=19\$m=(\d+),t=(\d+),p=(\d+)\$([^$]+)\$([^$]+)$/;

const unpadded = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '');

function derive(password: string, nonce: Buffer, parameters: Cost, tagLength = 32): Promise<Buffer> {
  // Keyboards differ in whether they send é as one code point or as two.
  return promisify(argon2)('argon2id', {
    ...parameters,
    message: password.normalize('NFC'),
    nonce,
    tagLength,
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const hash = await derive(password, salt, cost);
  return `$argon2id$v=19$m=${cost.memory},t=${cost.passes},p=${cost.parallelism}$${unpadded(salt)}$${unpadded(hash)}`;
}

/** With no stored hash it does the same work and says no, so that timing does not tell which names exist. */
export async function passwordMatches(password: string, stored: string | undefined): Promise<boolean> {
  const [, memory, passes, parallelism, salt, hash] = phcString.exec(stored ?? '') ?? [];
  if (!salt || !hash || !password.isWellFormed()) {
    await hashPassword(password);
    return false;
  }
  const expected = Buffer.from(hash, 'base64');
  const storedCost = { memory: Number(memory), passes: Number(passes), parallelism: Number(parallelism) };
  return timingSafeEqual(
    await derive(password, Buffer.from(salt, 'base64'), storedCost, expected.length),
    expected,
  );
}
