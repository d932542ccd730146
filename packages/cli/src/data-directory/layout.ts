import { join } from 'node:path';

type Part =
  | 'manifest'
  | 'lock'
  | 'runState'
  | 'serviceSecret'
  | 'supergraph'
  | 'postgres'
  | 'mail'
  | 'resets';

/** Everything that Orrery keeps in a data directory. */
export function dataPaths(directory: string): Record<Part, string> {
  return {
    manifest: join(directory, 'orrery.json'),
    lock: join(directory, 'orrery.lock'),
    runState: join(directory, 'running.json'),
    serviceSecret: join(directory, 'service-secret'),
    supergraph: join(directory, 'supergraph.graphql'),
    mail: join(directory, 'mail'),
    resets: join(directory, 'reset-requests'),
    postgres: join(directory, 'postgres'),
  };
}
