import type { VerifyToken } from '@orrery/runtime';
import { byId, parseUuid, type IdLoader, type ServiceContext, type ServiceRequest } from '@orrery/subgraph';
import type { SendMail } from './mail/transport.ts';
import type { Account, UserModel } from './models.ts';
import type { HashInTurn } from './rules/hashing-queue.ts';
import type { SignToken } from './rules/signing-keys.ts';
import type { Throttle } from './rules/throttle.ts';
import { namesByIds, usersByIds } from './store/users.ts';
import type { Tables } from './tables.ts';

export interface Loaders {
  readonly user: IdLoader<Account>;
  readonly names: IdLoader<UserModel>;
}

export interface State {
  readonly verifyToken: VerifyToken;
  readonly signToken: SignToken;
  readonly throttle: Throttle;
  readonly hashInTurn: HashInTurn;
  readonly sendMail: SendMail | undefined;
  readonly sessionTtlS: number;
  readonly requiresPassword: boolean;
  readonly refreshGraceS: number;
}

export type Context = ServiceContext<Tables, Loaders, State>;

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  const keyed = { key: 'users.id' };
  return {
    user: byId(parseUuid, (ids) => usersByIds(db, ids), keyed),
    names: byId(parseUuid, (ids) => namesByIds(db, ids), keyed),
  };
}
