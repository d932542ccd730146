import { lstatSync } from 'node:fs';
import type { EmbeddedPostgres } from '@orrery/postgres/embedded';
import { Failure } from '@orrery/runtime/failure';
import { settingName } from '@orrery/runtime/settings';
import { dataPaths } from '../data-directory/layout.ts';
import { postgresIn } from '../data-directory/postgres.ts';
import type { RunState } from '../data-directory/run-state.ts';
import { isSet } from '../environment.ts';
import { subgraphUrls } from '../environment.ts';
import { HOST, originOf } from '../ports.ts';
import { withAskedSchemas } from '../project/saved-schemas.ts';
import { progress } from '../terminal.ts';
import { checkGatewayConfig } from './check-gateway-config.ts';
import { type DevelopmentDatabase, developmentDatabase } from './development-database.ts';
import { migrationsFingerprint } from './fingerprints.ts';
import type { Inspector } from './inspector.ts';
import { spawnNodeChild } from './node-child.ts';
import type { GraphPlan, ProcessPlan } from './plan.ts';
import { resetCommand, whyNotReset } from './reset-rules.ts';
import { type Child, Supervisor } from './supervisor.ts';
import { writeSupergraph } from './write-supergraph.ts';

export interface GraphOptions {
  plan: GraphPlan;
  directory: string;
  /** Whether another command needs `--data-dir` to find it. */
  isDirectoryNamed: boolean;
  version: string;
  demoData: boolean;
  /** Under `--watch`, a migration may be saved before it is finished, and every hit of the cache is verified. */
  isWatching: boolean;
  serviceSecret: string;
  inspector: Inspector | undefined;
  /** Asked at each start, since the module may come and go. */
  configModule: (part: 'gateway' | 'auth') => Record<string, string>;
  /** Asked at each start too. */
  operationsFolder: () => string | undefined;
  /** Asked at each start, since the kit may have been edited. */
  prebuiltKit: () => Promise<string | undefined>;
  prepareGateway: () => Promise<unknown>;
  onChange: (state: RunState) => Promise<void>;
}

/** The processes of `orrery up`. Disposing of it stops them, at any point of their start. */
export class Graph implements AsyncDisposable {
  readonly #options: GraphOptions;
  readonly #services = new Map<string, Supervisor>();
  readonly #databases = new Map<string, DevelopmentDatabase>();
  #gateway: Supervisor | undefined;
  #postgres: Supervisor | undefined;
  #starting: Promise<void>[] = [];
  #stopping = false;
  /** The processes of the first start share one look at the kit's files. */
  #firstKit: Promise<string | undefined> | undefined;

  constructor(options: GraphOptions) {
    this.#options = options;
  }

  async start(): Promise<void> {
    this.#firstKit = this.#options.prebuiltKit();
    const services = this.#startServices();
    this.#starting = [services, this.#startGateway(services)];
    await Promise.all(this.#starting);
    this.#firstKit = undefined;
    await this.#publish();
  }

  /** Writes the file that the gateway follows. */
  async compose(subgraphs: GraphPlan['subgraphs']): Promise<void> {
    const { plan, directory, version } = this.#options;
    await writeSupergraph(
      dataPaths(directory).supergraph,
      await withAskedSchemas(plan.config, subgraphs),
      version,
    );
  }

  /** A service, or the gateway. */
  async restart(name: string): Promise<void> {
    await (name === 'gateway' ? this.#gateway : this.#services.get(name))?.restart();
  }

  /** Rejects if the gateway would not start with its configuration module as that is now. */
  checkGatewayConfig(signal: AbortSignal): Promise<void> {
    const env = { ...process.env, ...this.#gatewaySettings() };
    return checkGatewayConfig(this.#options.plan.gateway.entry, env, signal);
  }

  /** Starts a service again on an empty database. */
  async reset(name: string): Promise<void> {
    const service = this.#options.plan.services.find((candidate) => candidate.name === name);
    const [supervisor, database] = [this.#services.get(name), this.#databases.get(name)];
    if (!supervisor || !database) {
      const objection = service ? whyNotReset(service) : `${name} is not one of the services.`;
      throw new Failure(`The running "orrery up" refuses: ${objection}`);
    }
    progress(`Resetting the database of ${name}`);
    if (!(await supervisor.restart(() => database.reset())))
      throw new Failure(
        `The database of ${name} was reset, but ${name} did not start. "orrery up" says why.`,
      );
  }

  /** Clients stop before what they call, so that requests under way can finish. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopping = true;
    await this.#gateway?.stop();
    await Promise.all([...this.#services.values()].map((service) => service.stop()));
    await this.#postgres?.stop();
    // An initdb cannot be hurried, and must not outlive the lock on its directory.
    await Promise.allSettled(this.#starting);
  }

  /** It listens last, so that a script that waits for its port or its /readyz can then ask for anything. */
  async #startGateway(services: Promise<void>): Promise<void> {
    const { plan, prepareGateway } = this.#options;
    const after = Promise.all([services, prepareGateway()]);
    // `start` reports it.
    after.catch(() => {});
    await this.compose(plan.subgraphs);
    this.#gateway = this.#supervise('gateway', () =>
      this.#spawnNode(plan.gateway, this.#gatewaySettings(), after),
    );
    await this.#gateway.start();
    progress('  gateway is ready');
  }

  #gatewaySettings(): Record<string, string> {
    const { plan, directory, configModule, operationsFolder, serviceSecret, isWatching } = this.#options;
    return {
      ...(!isSet('ORRERY_OPERATIONS') && { ORRERY_OPERATIONS: operationsFolder() ?? 'off' }),
      ...subgraphUrls(plan.subgraphs),
      ...configModule('gateway'),
      ...(isWatching && !isSet('ORRERY_CACHE_VERIFY') && { ORRERY_CACHE_VERIFY: '1' }),
      ORRERY_SUPERGRAPH: dataPaths(directory).supergraph,
      ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
      ORRERY_SERVICE_SECRET: serviceSecret,
      // What a developer tries out is no client's use.
      ORRERY_REGISTRY_URL: '',
      ORRERY_REGISTRY_URL_FILE: '',
    };
  }

  async #startServices(): Promise<void> {
    const postgres = await this.#startPostgres();
    await Promise.all(this.#options.plan.services.map((service) => this.#startService(service, postgres)));
  }

  async #startService(
    service: GraphPlan['services'][number],
    postgres: EmbeddedPostgres | undefined,
  ): Promise<void> {
    const { plan, directory, isDirectoryNamed, demoData, isWatching, serviceSecret } = this.#options;
    const { name } = service;
    const server = plan.postgres?.services.includes(name) ? postgres : undefined;
    const settings = {
      ...subgraphUrls(plan.subgraphs),
      ORRERY_SERVICE_SECRET: serviceSecret,
      ORRERY_MAIL_DIR: process.env.ORRERY_MAIL_DIR || dataPaths(directory).mail,
      // No load balancer has to hear of a restart, and a developer is waiting for it.
      ...(isWatching && !isSet('ORRERY_SHUTDOWN_DELAY_MS') && { ORRERY_SHUTDOWN_DELAY_MS: '0' }),
      ORRERY_DEMO_DATA: demoData ? 'on' : 'off',
      ...(server && { [settingName(name, 'DATABASE_URL')]: server.serviceUrl(name) }),
    };
    const command = resetCommand(name, isDirectoryNamed ? directory : undefined);
    if (server && !whyNotReset(service))
      this.#databases.set(name, developmentDatabase(server.superuserUrl, service, command));

    const database = this.#databases.get(name);
    /** The migrations of the last start, if that succeeded. */
    let applied: string | undefined;
    const supervisor = this.#supervise(name, async () => {
      const fingerprint =
        isWatching && !service.isPackaged ? migrationsFingerprint(service.folder) : undefined;
      const hasDrafts = fingerprint !== undefined && fingerprint !== applied;
      applied = undefined;
      if (hasDrafts) await database?.prepareDrafts();
      const { configModule } = this.#options;
      const config = { ...configModule('gateway'), ...(name === 'auth' && configModule(name)) };
      const child = await this.#spawnNode(service, { ...settings, ...config });
      const ready = child.ready.then(() => void (applied = fingerprint));
      return { ...child, ready: database ? ready.catch((error: unknown) => database.explain(error)) : ready };
    });
    this.#services.set(name, supervisor);
    await supervisor.start();
    progress(`  ${name} is ready`);
  }

  async #startPostgres(): Promise<EmbeddedPostgres | undefined> {
    const { plan, directory } = this.#options;
    if (!plan.postgres) return undefined;
    const { port, services } = plan.postgres;
    const postgres = await postgresIn(directory, port);
    if (lstatSync(dataPaths(directory).postgres).isSymbolicLink()) {
      progress(`  PostgreSQL keeps its files in ${postgres.location}, linked from the data directory`);
    }
    this.#postgres = this.#supervise('PostgreSQL', () => postgres.spawn());
    await this.#postgres.start();
    await postgres.createServiceDatabases(services);
    progress('  PostgreSQL is ready');
    return postgres;
  }

  async #spawnNode(
    child: ProcessPlan,
    settings: Record<string, string>,
    after?: Promise<unknown>,
  ): Promise<Child> {
    const { inspector } = this.#options;
    const inspectPort = inspector?.name === child.name ? inspector.port : undefined;
    // A debugger is to show the kit's sources.
    const preload = inspectPort ? undefined : await (this.#firstKit ?? this.#options.prebuiltKit());
    return spawnNodeChild(child, settings, { inspectPort, preload, after });
  }

  #supervise(name: string, spawn: () => Promise<Child>): Supervisor {
    if (this.#stopping) throw new Error(`Stopped before ${name} started.`);
    return new Supervisor(name, spawn, () => void this.#publish());
  }

  #publish(): Promise<void> {
    const { plan, onChange } = this.#options;
    return onChange({
      pid: process.pid,
      takesResets: true,
      gateway: { url: plan.url, adminUrl: originOf(plan.gateway.adminPort), pid: this.#gateway?.pid ?? null },
      subgraphs: plan.subgraphs.map(({ name, routingUrl }) => {
        const service = plan.services.find((candidate) => candidate.name === name);
        return {
          name,
          url: routingUrl,
          local: service !== undefined,
          adminUrl: service?.adminPort === undefined ? undefined : originOf(service.adminPort),
          pid: this.#services.get(name)?.pid ?? null,
        };
      }),
      postgres: plan.postgres && { url: `${HOST}:${plan.postgres.port}`, pid: this.#postgres?.pid ?? null },
    });
  }
}
