import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../install.ts';

const packages = ['@graphql-hive/gateway@2.15.2', '@graphql-hive/router-runtime@1.4.23', 'graphql@16.15.0'];

/**
 * Its router runtime, forwarding Authorization, with the sharing of identical requests off on both sides. Its response
 * cache keeps an answer for each token, for a minute or until a mutation returns one of its entities.
 */
const config = `
import { unifiedGraphHandler } from '@graphql-hive/router-runtime';

export const gatewayConfig = {
  unifiedGraphHandler,
  responseCaching: process.env.RESPONSE_CACHE && {
    ttl: 60_000,
    session: (request) => request.headers.get('authorization'),
    includeExtensionMetadata: false,
  },
  inboundInflightRequestDeduplication: false,
  transportEntries: { '*.http': { options: { deduplicateInflightRequests: false } } },
  propagateHeaders: {
    fromClientToSubgraphs({ request }) {
      const authorization = request.headers.get('authorization');
      return authorization ? { authorization } : {};
    },
  },
};`;

/** Installs Hive Gateway on first use, apart from the workspace. Gives how to run it. */
export function installHive() {
  const cwd = install('hive', packages);
  writeFileSync(join(cwd, 'gateway.config.js'), config);
  return { cwd, bin: join(cwd, 'node_modules/.bin/hive-gateway') };
}
