import { X509Certificate } from 'node:crypto';
import { createSecureContext } from 'node:tls';
import { readTextFile, reasonOf } from '@orrery/runtime';
import { z } from 'zod';
import type { TlsOptions } from './types.ts';

const pem = z
  .union(
    [z.string().min(1), z.instanceof(Buffer).transform(String)],
    'must be a file, or PEM; is its variable set?',
  )
  .transform((given, context) => {
    try {
      return given.includes('-----BEGIN') ? given : readTextFile(given);
    } catch {
      // It may be a key in another form, which must not be quoted.
      context.addIssue('is neither PEM nor a file that can be read');
      return z.NEVER;
    }
  });

/** Reads the files, and tries what they hold, so that a wrong key stops the start. */
export const tlsOptions: z.ZodType<TlsOptions> = z
  .strictObject({ cert: pem, key: pem, ca: pem, passphrase: z.string(), servername: z.string() })
  .partial()
  .superRefine((options, context) => {
    try {
      if (!options.cert !== !options.key) throw new Error('cert and key need each other');
      // Node would ignore a CA that is no certificate.
      if (options.ca) void new X509Certificate(options.ca);
      createSecureContext(options);
    } catch (error) {
      context.addIssue(`cannot be used: ${reasonOf(error)}`);
    }
  });
