import { loadConfigModule, readSettings, type Environment } from '@orrery/runtime';
import { setting, type AuthConfig } from '@orrery/subgraph';
import { z } from 'zod';

const hook = <Name extends keyof AuthConfig>(): z.ZodType<AuthConfig[Name]> =>
  z.custom<AuthConfig[Name]>((value) => typeof value === 'function', 'must be a function').optional();

const scope = z.string().regex(/^[!#-[\]-~]+$/, 'must be a scope: ASCII, with no space or quotation mark');

const authConfig = z.strictObject({
  roles: z
    .record(
      z
        .string()
        .regex(/^[A-Za-z][\w-]{0,63}$/, 'must be a name of up to 64 letters, digits, dashes and underscores'),
      z.strictObject({ scopes: z.array(scope).optional() }),
    )
    .optional(),
  beforeSignUp: hook<'beforeSignUp'>(),
  afterSignUp: hook<'afterSignUp'>(),
  claims: hook<'claims'>(),
});

/** The project's `auth.config.ts`, if it has one, and the folder of its calls. */
export async function loadAuthConfig(env: Environment): Promise<{ config?: AuthConfig; calls?: URL }> {
  const { ORRERY_AUTH_CONFIG: named } = readSettings(
    {
      /** The module that extends accounts with hooks, claims and roles. Default: `auth.config.ts`. */
      ORRERY_AUTH_CONFIG: setting.text().optional(),
    },
    env,
  );
  const found = await loadConfigModule('auth', named, authConfig);
  return found ? { config: found.config, calls: new URL('calls', found.url) } : {};
}
