import { hash, randomBytes } from 'node:crypto';

/** For refresh tokens, and those that are sent by mail. */
export const newSecret = (): string => randomBytes(32).toString('base64url');

/** A secret is 256 random bits, so a fast hash is enough to make a leaked table useless. */
export const hashOf = (secret: string): string => hash('sha256', secret);
