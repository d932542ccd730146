import type {
  Caller,
  Job,
  Log,
  PublicKeys,
  RequestScope,
  RevocationPage,
  Routes,
  Settings,
  SettingsShape,
  SignedInUser,
  VerifyToken,
} from '@orrery/runtime';
import type { Kysely, Transaction } from 'kysely';
import type { Batch } from './batches.ts';
import type { CacheDeclaration } from './cache/declaration.ts';
import type { BackgroundJob, Dequeue, Enqueue } from './jobs/define-job.ts';
import type { TextAllowance } from './loaders/long-text.ts';
import type { ReadSettled } from './paging/read-settled.ts';
import type { CallService } from './references/call-service.ts';
import type { Reference } from './references/reference.ts';
import type { Owners } from './schema/guards.ts';
import type { SubgraphSettings } from './settings.ts';
import type { FollowEvents } from './subscriptions/on-event.ts';
import type { Catalog } from './tables/catalog.ts';

/** What a service's code knows about the request that it serves. */
export interface ServiceRequest<Tables> {
  readonly db: Kysely<Tables>;
  readonly caller: Caller;
  readonly scope: RequestScope;
  /** The client's address, as the gateway reports it. */
  readonly address: string;
  readonly callService: CallService;
  /** Counts bytes against the limit on the response's size, and throws past it. */
  readonly spend: (bytes: number) => void;
  /** How much long text `readSelected` may still bring into memory. */
  readonly texts: TextAllowance;
  readonly readSettled: ReadSettled;
  /** The service's own, for the kit's helpers. */
  readonly catalog?: Catalog | undefined;
  readonly references?: readonly Reference<Tables>[] | undefined;
}

/** The third argument of every resolver. */
export interface ServiceContext<Tables, Loaders, State = undefined> extends ServiceRequest<Tables> {
  /** Replaced after each mutation, so that nothing read before a write is served after it. */
  loaders: Loaders;
  /** What `setUp` made: the same for every request. */
  readonly state: State;
  readonly enqueue: Enqueue;
  readonly dequeue: Dequeue;
  /** For a mutation that signs an anonymous caller in: other services complete its answer as for this token. */
  readonly signInAs: (token: string) => void;
  /** Only while a subscription is being opened. */
  readonly followEvents?: FollowEvents;
}

/** What a service has from its start, before any request. */
export interface Resources<Tables, Shape extends SettingsShape = SettingsShape> {
  readonly db: Kysely<Tables>;
  readonly log: Log;
  readonly settings: SubgraphSettings & Settings<Shape>;
  readonly verifyToken: VerifyToken;
}

/** What a service's jobs have. Their calls carry the service's own token, and no user's. */
export interface JobResources<Tables, State, Shape extends SettingsShape = SettingsShape> extends Resources<
  Tables,
  Shape
> {
  readonly state: State;
  readonly callService: CallService;
  readonly enqueue: Enqueue;
}

export type MeetUser<Tables> = (db: Kysely<Tables>, user: SignedInUser) => Promise<void>;

/** Tasks for operators, by name. Each takes what the CLI sends, and gives a line to print. */
export type Commands<Tables> = Readonly<
  Record<string, (db: Kysely<Tables>, input: unknown) => Promise<string>>
>;

export interface ServiceDefinition<Tables, Loaders, State, Shape extends SettingsShape> {
  /** As in `supergraph.yaml`. It also names the settings, such as `BOOKS_DATABASE_URL`. */
  readonly name: string;
  /** The folder that holds `schema.graphql` and `migrations/`. */
  readonly directory: URL;
  /** The folder of the calls that it makes, each of which needs its service's URL. Default: `calls` in its directory. */
  readonly calls?: URL | undefined;
  /**
   * `false` for a service that stores nothing. It then has no `db`, `references`, `backfills`, `commands` or event log.
   * Default: `true`.
   */
  readonly database?: boolean;
  /** The resolver map. */
  readonly resolvers: object;
  /** From `generated/tables.ts`. It gives resolvers their `load`. */
  readonly catalog?: Catalog<Tables>;
  /** By table, the one in which triggers count its rows. */
  readonly counts?: { readonly [Table in keyof Tables]?: keyof Tables & string };
  /** Makes DataLoaders of its own for one request, which resolvers find in `loaders`. */
  createLoaders(request: ServiceRequest<Tables>): Loaders;
  /** For each `@owner` field, gives the id of the user who owns the thing. */
  readonly owners?: Owners<ServiceContext<Tables, Loaders, State>>;
  /** The columns that hold ids of other services' entities, and what to do when one is deleted. */
  readonly references?: readonly Reference<Tables>[];
  /** `true`, or cache options, lets the gateway cache its responses. */
  readonly cache?: boolean | CacheDeclaration<Tables>;
  /** Provisions an identity provider's user, before the first request with each of their tokens. */
  readonly meetUser?: MeetUser<Tables>;
  /** Data migrations that run in batches. Each finds the rows that still need it. */
  readonly backfills?: readonly Batch<Tables>[];
  /** Fills a new database when `ORRERY_DEMO_DATA` is on. */
  insertDemoData?(transaction: Transaction<Tables>): Promise<void>;
  /** Tasks for operators, by name. */
  readonly commands?: Commands<Tables>;
  /** Settings of its own, checked at start with the kit's. */
  readonly settings?: Shape;
  /** Runs once, after the migrations. What it gives is every request's `state`. */
  setUp(resources: Resources<Tables, Shape>): Promise<State>;
  /** HTTP routes beside `/graphql`. */
  routes?(resources: Resources<Tables, Shape> & { readonly state: State }): Routes;
  /** Background work: on a schedule, from the queue, or at intervals on every replica. */
  jobs?(resources: JobResources<Tables, State, Shape>): BackgroundJob[];
  /** For a service whose callers have tokens of its own, in the place of auth's and an identity provider's. */
  identify?(
    this: void,
    token: string,
    resources: Omit<Resources<Tables, Shape>, 'verifyToken'>,
  ): Promise<Caller>;
  /** For the service that signs tokens. Every other one fetches the public keys from it. */
  loadPublicKeys?(this: void, db: Kysely<Tables>): Promise<PublicKeys>;
  /** For the same service: the tokens that it has taken back, since a cursor. */
  loadRevocations?(
    this: void,
    resources: Omit<Resources<Tables, Shape>, 'verifyToken'>,
    cursor: string | undefined,
  ): Promise<RevocationPage>;
}

type WithoutDatabase<Whole> = Omit<
  Whole,
  'db' | 'texts' | 'followEvents' | 'catalog' | 'references' | 'enqueue' | 'dequeue'
>;

/** The third argument of every resolver, in a service that has `database: false`. */
export type ContextWithoutDatabase<Loaders = undefined, State = undefined> = WithoutDatabase<
  ServiceContext<never, Loaders, State>
>;

/** A service that stores nothing has no migrations, no event log, and no references to clean up. */
export interface DefinitionWithoutDatabase<Loaders, State, Shape extends SettingsShape> extends Pick<
  ServiceDefinition<never, Loaders, State, Shape>,
  'name' | 'directory' | 'resolvers' | 'settings'
> {
  readonly database: false;
  createLoaders?(request: WithoutDatabase<ServiceRequest<never>>): Loaders;
  readonly owners?: Owners<ContextWithoutDatabase<Loaders, State>>;
  setUp?(resources: WithoutDatabase<Resources<never, Shape>>): State | Promise<State>;
  routes?(resources: WithoutDatabase<Resources<never, Shape>> & { readonly state: State }): Routes;
  jobs?(resources: WithoutDatabase<JobResources<never, State, Shape>>): Job[];
}
