import type { ConnectionOptions } from 'node:tls';
import { Failure, readTextFile, reasonOf } from '@orrery/runtime';
import type pg from 'pg';
import type { Address, Target } from './target.ts';

/** Read for each connection, so that a renewed file needs no restart. */
function pemOf(target: Target, name: 'sslrootcert' | 'sslcert' | 'sslkey' | 'sslcrl'): string | undefined {
  const file = target[name];
  if (file === undefined) return undefined;
  let text: string;
  try {
    text = readTextFile(file);
  } catch (error) {
    throw new Failure(
      `${name} must name a PEM file that this user can read (${reasonOf(error).replace(/\.$/, '')})`,
    );
  }
  if (text.includes('-----BEGIN ')) return text;
  throw new Failure(`${name} must name a PEM file, and ${file} is not one`);
}

function tlsOptions(target: Target): ConnectionOptions {
  const { sslmode, sslrootcert } = target;
  // `require` verifies as `verify-full` does, unless the URL asks for libpq's meaning.
  const isLenient =
    sslmode === 'allow' ||
    sslmode === 'prefer' ||
    (sslmode === 'require' && target.uselibpqcompat === 'true');
  // Without a CA of the operator's own, a certificate for any name would be easy to get.
  const skipsName =
    sslrootcert !== undefined && sslrootcert !== 'system' && (isLenient || sslmode === 'verify-ca');
  return {
    ca:
      sslrootcert === 'system'
        ? (['system', 'default'] as const).flatMap((kind) =>
            process.getBuiltinModule('node:tls').getCACertificates(kind),
          )
        : pemOf(target, 'sslrootcert'),
    cert: pemOf(target, 'sslcert'),
    key: pemOf(target, 'sslkey'),
    crl: pemOf(target, 'sslcrl'),
    passphrase: target.sslpassword,
    minVersion: target.ssl_min_protocol_version,
    maxVersion: target.ssl_max_protocol_version,
    rejectUnauthorized: sslmode !== 'no-verify' && (!isLenient || sslrootcert !== undefined),
    ...(skipsName && { checkServerIdentity: () => undefined }),
  };
}

/** The ways to try an address, in order: with these TLS options, or with none. */
export function tlsAttempts(target: Target, { host }: Address): (ConnectionOptions | false)[] {
  const { sslmode } = target;
  if (sslmode === 'disable' || host.startsWith('/')) return [false];
  const tls = tlsOptions(target);
  if (target.channel_binding === 'require') return [tls];
  if (sslmode === 'prefer') return [tls, false];
  return sslmode === 'allow' ? [false, tls] : [tls];
}

/** pg binds only if the server offers it. This ends the connection otherwise, before any password is sent. */
export function requireChannelBinding(client: pg.Client): void {
  const { connection } = client;
  let isBound = false;
  const refuse = (): void => {
    const reason =
      'channel_binding=require needs TLS and SCRAM authentication, and the server does not offer both';
    connection.stream.destroy(new Failure(reason));
  };
  connection
    .on('authenticationCleartextPassword', refuse)
    .on('authenticationMD5Password', refuse)
    .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
      if (!client.ssl || !mechanisms.includes('SCRAM-SHA-256-PLUS')) refuse();
    })
    .on('authenticationSASLFinal', () => (isBound = true))
    .on('authenticationOk', () => isBound || refuse());
}
