import { codeOf, Failure, reasonOf } from '@orrery/runtime';
import pg from 'pg';

/** By an error's code and message, what an operator can do about it. */
const remedies: readonly (readonly [RegExp, string])[] = [
  [/^ERR_TLS_CERT_ALTNAME_INVALID/, 'use a host name that the certificate lists, or sslmode=verify-ca'],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID|REVOKED)/,
    "renew the server's certificate, and check this machine's clock",
  ],
  [
    /^(\w*SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_(CA|PURPOSE))/,
    "add sslrootcert=FILE to the URL, with the certificate of the server's CA",
  ],
  [/^ERR_(O?SSL|TLS)_/, "check sslcert, sslkey and the server's TLS settings"],
  [/does not support SSL/, 'turn TLS on at the server, or use sslmode=prefer'],
  [/^EACCES/, "give this user access to the server's socket"],
  [/^28000 .*client certificate|certificate authentication/, 'give sslcert and sslkey in the URL'],
  [/^28000 .*pg_hba/, "allow this host and role in the server's pg_hba.conf, or change sslmode"],
  [/password must be a string/, 'the server wants a password, so give one'],
  [/^3D000/, 'create it, or correct the name'],
  [/^42501 .*for database/, 'run GRANT CONNECT ON DATABASE … TO the role'],
  [
    /^(42501 .*for schema|3F000)/,
    'run GRANT USAGE, CREATE ON SCHEMA … TO the role, or give it a schema of its own',
  ],
  [/^42501/, "make the role the owner of the service's tables"],
  [/statement pooling|Long transactions not allowed/, "set the pooler's pool_mode to transaction or session"],
  [
    /unsupported startup parameter/,
    "take it out of the URL, or add it to the pooler's ignore_startup_parameters",
  ],
];

/** A pooler has one code, that of a broken connection, for these too. */
const poolerRefusal =
  /authentication failed|auth failed|no such (database|user)|SSL required|not allowed|login rejected/i;

function remedyFor(error: unknown): string | undefined {
  const text = `${codeOf(error) ?? ''} ${reasonOf(error)}`;
  return remedies.find(([pattern]) => pattern.test(text))?.[1];
}

/** An error in one line, with what to do if that is known. */
export function explain(error: unknown): string {
  const root = rootOf(error);
  const reason = reasonOf(root)
    .replaceAll(/\s+/g, ' ')
    .replace(/[. ]+$/, '');
  const remedy = root instanceof Failure ? undefined : remedyFor(root);
  return remedy ? `${reason}; ${remedy}` : reason;
}

function rootOf(error: unknown): unknown {
  return error instanceof Error && error.cause !== undefined ? rootOf(error.cause) : error;
}

/** Whether waiting will not help. */
export function isPermanent(error: unknown): boolean {
  const root = rootOf(error);
  if (root instanceof Failure || remedyFor(root)) return true;
  return (
    root instanceof pg.DatabaseError &&
    (poolerRefusal.test(root.message) || !/^(08|53|57)/.test(root.code ?? ''))
  );
}
