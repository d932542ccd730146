import type { VerifyToken } from '@orrery/runtime';
import { byId, parseUuid, type AuthConfig, type IdLoader, type ServiceRequest } from '@orrery/subgraph';
import type { Context as BaseContext, Tables } from './generated/tables.ts';
import type { SendMail } from './mail/transport.ts';
import type { Account } from './models.ts';
import type { HashInTurn } from './rules/hashing-queue.ts';
import type { SignToken } from './rules/signing-keys.ts';
import type { Throttle } from './rules/throttle.ts';
import { usersByIds } from './store/users.ts';

export interface Loaders {
  readonly user: IdLoader<Account>;
}

export interface State {
  readonly config: AuthConfig;
  readonly verifyToken: VerifyToken;
  readonly signToken: SignToken;
  readonly throttle: Throttle;
  readonly hashInTurn: HashInTurn;
  readonly sendMail: SendMail | undefined;
  readonly sessionTtlS: number;
  readonly requiresPassword: boolean;
  readonly refreshGraceS: number;
}

export type Context = BaseContext<Loaders, State>;

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  return { user: byId(parseUuid, (ids) => usersByIds(db, ids)) };
}
