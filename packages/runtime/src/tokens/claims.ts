import { z } from 'zod';

export type Claims = Readonly<Record<string, unknown>>;

/** Providers write scopes as a list, or as one text with spaces. Any other value grants none. */
const scopeList = z
  .union([z.array(z.string()), z.string().transform((text) => text.split(/\s+/).filter(Boolean))])
  .catch([]);

export function scopesOf({ scope, scp }: Claims): string[] {
  return [...scopeList.parse(scope), ...scopeList.parse(scp)];
}

/** Whether a claim is a value, or lists it. Dots lead into nested claims, and may also be part of a name, as of a URL. */
export function hasClaim(claims: unknown, path: string, value: string): boolean {
  if (typeof claims !== 'object' || claims === null) return false;
  return Object.entries(claims).some(([name, inner]) =>
    name === path
      ? [inner].flat().some((each) => typeof each !== 'object' && String(each) === value)
      : path.startsWith(`${name}.`) && hasClaim(inner, path.slice(name.length + 1), value),
  );
}
