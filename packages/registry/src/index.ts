import { randomBytes } from 'node:crypto';
import type { Environment } from '@orrery/runtime';
import { startService } from '@orrery/subgraph';
import type { Seed } from './rules/seeding.ts';
import { defineRegistry } from './service.ts';

export type { Calls, Gateway, Outcome, Published, Release, Token, Version } from './models.ts';
export type { Seed };

export function startRegistry(
  directory: URL,
  env: Environment,
  seed?: Seed,
): ReturnType<typeof startService> {
  // It has no event feed for anybody to read, so the kit's secret is one that nobody knows.
  const own = { ORRERY_SERVICE_SECRET: randomBytes(32).toString('hex'), ORRERY_DEMO_DATA: 'off' };
  return startService(defineRegistry(directory, seed), { ...env, ...own });
}
