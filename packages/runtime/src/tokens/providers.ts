import { z } from 'zod';
import { Failure } from '../failures/failure.ts';
import type { ProcessSettings } from '../settings/process-settings.ts';

/** An OpenID Connect provider whose JWT access tokens are accepted. */
export interface IdentityProvider {
  /** As in its tokens. With `tenants`, `{tenantid}`, `common` or `organizations` stands for each one's id. */
  readonly issuer: string;
  /** A string or a list. One value must be in a token's `aud`, or be the `client_id` of a Cognito token that has none. */
  readonly audience: string | readonly string[];
  /** For Entra's multi-tenant issuers: the ids of the tenants that may sign in. A token's `tid` must agree. */
  readonly tenants?: readonly string[];
  /** Where its keys are, as Azure AD B2C needs. Default: what discovery gives. */
  readonly jwksUrl?: string;
  /** Claims that grant scopes beside `scope` and `scp`, such as `roles` or `permissions`. Dots lead into nested claims. */
  readonly scopeClaims?: readonly string[];
  /** A user is an administrator if this `claim` is this `value`, or lists it. */
  readonly admin?: { readonly claim: string; readonly value: string };
}

/** The part of `gateway.config.ts` that kit subgraphs read too. */
export interface IdentityConfig {
  /** Accepted beside the one in `ORRERY_OIDC_ISSUER`. They may share an issuer, as the user flows of Azure AD B2C do. */
  readonly providers?: readonly IdentityProvider[];
  /** Whether the gateway answers a bad token with 401, where it would treat the caller as anonymous. Default: `false`. */
  readonly rejectInvalidTokens?: boolean;
}

export const withoutSlash = (url: string): string => url.replace(/\/$/, '');

const anyTenant = /(?<=\/)(\{tenantid\}|common|organizations)(?=\/|$)/i;

/** A multi-tenant provider's issuer, with this in the tenant's place. */
export const issuerFor = ({ issuer, tenants }: IdentityProvider, tenant: string): string =>
  tenants ? issuer.replace(anyTenant, tenant) : issuer;

/** Each issuer that a provider's tokens may have, with no slash at its end, and its tenant. */
export function issuersOf(provider: IdentityProvider): Map<string, string | undefined> {
  const all = provider.tenants?.map((tenant) => [issuerFor(provider, tenant), tenant] as const);
  return new Map((all ?? [[provider.issuer, undefined]]).map(([issuer, id]) => [withoutSlash(issuer), id]));
}

const name = z.string('must be text; is its variable set?').min(1, 'must not be empty');
const url = name.refine(
  (text) => /^https?:$/.test(URL.parse(text)?.protocol ?? ''),
  'must be an http or https URL',
);

const provider = z
  .strictObject({
    issuer: url,
    audience: z.union([name, z.array(name).min(1)], 'must be a text, or a list of them'),
    tenants: z
      .array(name.toLowerCase().regex(/^[\w.-]+$/, "must be a tenant's id"))
      .min(1)
      .optional(),
    jwksUrl: url.optional(),
    scopeClaims: z.array(name).optional(),
    admin: z.strictObject({ claim: name, value: name }).optional(),
  })
  .refine(({ issuer, tenants }) => !tenants || anyTenant.test(issuer), {
    path: ['issuer'],
    error: 'needs {tenantid} in the place of the tenant, since there are tenants',
  })
  .refine(
    ({ issuer, tenants }) =>
      tenants || !/\{tenantid\}|microsoftonline.*\/(common|organizations)\b/i.test(issuer),
    {
      path: ['tenants'],
      error: 'must list those that may sign in, since anybody can have a tenant of this issuer',
    },
  );

export const identityConfig: z.ZodType<IdentityConfig> = z
  .strictObject({ providers: z.array(provider), rejectInvalidTokens: z.boolean() })
  .partial();

/** Those of the configuration, and the one in the settings. */
export function providersOf(settings: ProcessSettings, config: IdentityConfig = {}): IdentityProvider[] {
  const { ORRERY_OIDC_ISSUER: issuer, ORRERY_OIDC_AUDIENCE: audience } = settings;
  const { ORRERY_OIDC_ADMIN_CLAIM: claim, ORRERY_OIDC_ADMIN_VALUE: value } = settings;
  if (!issuer !== !audience)
    throw new Failure('Wrong settings: ORRERY_OIDC_ISSUER and ORRERY_OIDC_AUDIENCE need each other.');
  if (!claim !== !value)
    throw new Failure('Wrong settings: ORRERY_OIDC_ADMIN_CLAIM and ORRERY_OIDC_ADMIN_VALUE need each other.');
  const admin = claim && value ? { claim, value } : undefined;
  return [...(config.providers ?? []), ...(issuer && audience ? [{ issuer, audience, admin }] : [])];
}
