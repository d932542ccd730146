import type { Borrower } from '@orrery/postgres';
import {
  bearerToken,
  clientAddress,
  isSecret,
  serviceToken,
  serviceTokenHeader,
  type Connection,
  type SettingsShape,
} from '@orrery/runtime';
import type { Reads } from '../cache/reads.ts';
import { watchLoaders } from '../cache/shared-loaders.ts';
import type { Jobs } from '../jobs/open-jobs.ts';
import { textAllowance } from '../loaders/long-text.ts';
import { settledReader } from '../paging/read-settled.ts';
import { fromPrimaryHeader, serviceCaller } from '../references/call-service.ts';
import type { GuardedContext } from '../schema/guards.ts';
import type { Resources, ServiceContext, ServiceDefinition, ServiceRequest } from '../service.ts';
import type { ServiceSettings } from '../settings.ts';
import { loadMaker } from '../tables/table-loaders.ts';
import type { Storage } from './open-storage.ts';
import { provisionOnce } from './provision-user.ts';
import { responseBudget } from './response-budget.ts';
import { timeSlices, type InSlice } from './time-slices.ts';

/** Where an operation came from: an HTTP request or a socket. */
export type Origin = Pick<Connection, 'request' | 'scope' | 'authorization'> & {
  /** Aborted when the caller has hung up. */
  readonly gone?: AbortSignal;
  readonly needsPrimary?: boolean;
  readonly signInAs?: (token: string) => void;
};

/** A resolver's context, with what only the kit uses. */
export interface KitContext<Tables, Loaders, State>
  extends ServiceContext<Tables, Loaders, State>, GuardedContext {
  readonly borrower: Borrower;
  readonly inSlice: InSlice;
  readonly reads: Reads | undefined;
  /** Replaces the loaders, so that nothing that was read before a write is served after it. */
  renewLoaders(): void;
}

interface Parts<Tables, State, Shape extends SettingsShape> extends Resources<Tables, Shape> {
  readonly state: State;
  readonly jobs: Pick<Jobs, 'enqueue' | 'dequeue'>;
  readonly dbOf: Storage<Tables>['dbOf'];
  readonly urlOf: ServiceSettings<Shape>['urlOf'];
}

/** With `reads`, all that resolvers take from the context is noted there. */
export function contextMaker<Tables, Loaders, State, Shape extends SettingsShape>(
  service: ServiceDefinition<Tables, Loaders, State, Shape>,
  parts: Parts<Tables, State, Shape>,
): (origin: Origin, reads?: Reads) => Promise<KitContext<Tables, Loaders, State>> {
  const { settings, verifyToken, state, dbOf, urlOf } = parts;
  const { enqueue, dequeue } = parts.jobs;
  const meet = provisionOnce(service.meetUser, parts);
  const { ORRERY_SERVICE_SECRET: secret } = settings;
  const { catalog, references } = service;
  const makeLoad = catalog && loadMaker(catalog, service.counts);
  const ownToken = secret && serviceToken(secret, service.name);
  const readSettled = settledReader(parts.db);

  return async ({ request, scope, authorization, gone, needsPrimary, signInAs = (): void => {} }, reads) => {
    const caller = await verifyToken(bearerToken(authorization));
    if (caller.signedIn && caller.provider) await meet(caller);
    const address = clientAddress(request, settings.ORRERY_TRUSTED_PROXIES);
    const borrower = {
      client: caller.signedIn ? caller.id : address,
      gone,
      needsPrimary: needsPrimary ?? fromPrimaryHeader in request.headers,
      onStatement: reads?.onStatement,
    };
    const serviceRequest: ServiceRequest<Tables> = {
      db: dbOf(borrower),
      scope,
      spend: responseBudget(settings.ORRERY_MAX_RESPONSE_BYTES),
      texts: textAllowance(settings.ORRERY_MAX_RESPONSE_BYTES),
      caller: reads?.watchCaller(caller) ?? caller,
      address,
      readSettled,
      catalog,
      references,
      callService: serviceCaller({
        urlOf,
        secret,
        timeoutMs: settings.ORRERY_SERVICE_TIMEOUT_MS,
        scope,
        authorization,
        address,
        reads,
      }),
    };
    const hasServiceToken = isSecret(request.headers[serviceTokenHeader], ownToken);
    const rest = {
      ...serviceRequest,
      hasServiceToken,
      borrower,
      inSlice: timeSlices(),
      reads,
      state,
      enqueue,
      dequeue,
      signInAs,
    };
    reads?.guard(serviceRequest, ['scope', 'address']);
    const newLoaders = (): { loaders: Loaders; load: object | undefined } => ({
      loaders: service.createLoaders(serviceRequest),
      load: makeLoad?.(serviceRequest),
    });
    const context = Object.assign(rest, reads?.during(newLoaders) ?? newLoaders(), {
      // Apollo Server hands resolvers a copy of the context.
      renewLoaders(): void {
        Object.assign(this, newLoaders());
      },
    });
    reads?.guard(context, ['scope', 'address', 'state']);
    if (reads) watchLoaders(context, reads);
    return context;
  };
}
