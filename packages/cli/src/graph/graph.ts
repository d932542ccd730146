import { lstatSync } from 'node:fs';
import { prepareEmbeddedPostgres } from '@orrery/postgres/embedded';
import { settingName } from '@orrery/runtime/settings';
import { dataPaths } from '../data-directory/layout.ts';
import type { RunState } from '../data-directory/run-state.ts';
import { subgraphUrls } from '../environment.ts';
import { HOST, originOf } from '../ports.ts';
import { withAskedSchemas } from '../project/saved-schemas.ts';
import { spawnNodeChild } from './node-child.ts';
import type { GraphPlan, ProcessPlan } from './plan.ts';
import { progress } from './report.ts';
import { type Child, Supervisor } from './supervisor.ts';
import { writeSupergraph } from './write-supergraph.ts';

export interface GraphOptions {
  plan: GraphPlan;
  directory: string;
  version: string;
  demoData: boolean;
  serviceSecret: string;
  prepareGateway: () => Promise<unknown>;
  onChange: (state: RunState) => Promise<void>;
}

/** The processes of `orrery up`. Disposing of it stops them, at any point of their start. */
export class Graph implements AsyncDisposable {
  readonly #options: GraphOptions;
  readonly #services = new Map<string, Supervisor>();
  #gateway: Supervisor | undefined;
  #postgres: Supervisor | undefined;
  #starting: Promise<unknown>[] = [];
  #stopping = false;

  constructor(options: GraphOptions) {
    this.#options = options;
  }

  async start(): Promise<void> {
    const { plan, prepareGateway } = this.#options;
    this.#starting = [this.#startServices(), this.compose(plan.subgraphs), prepareGateway()];
    await Promise.all(this.#starting);
    // Last, so that a script that waits for its port or its /readyz can then ask for anything.
    await this.#startGateway();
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

  /** Clients stop before what they call, so that requests under way can finish. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopping = true;
    await this.#gateway?.stop();
    await Promise.all([...this.#services.values()].map((service) => service.stop()));
    await this.#postgres?.stop();
    // An initdb cannot be hurried, and must not outlive the lock on its directory.
    await Promise.allSettled(this.#starting);
  }

  async #startGateway(): Promise<void> {
    const { plan, directory, serviceSecret } = this.#options;
    this.#gateway = this.#superviseNode(plan.gateway, {
      ORRERY_SUPERGRAPH: dataPaths(directory).supergraph,
      ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
      ORRERY_SERVICE_SECRET: serviceSecret,
      // What a developer tries out is no client's use.
      ORRERY_REGISTRY_URL: '',
      ORRERY_REGISTRY_URL_FILE: '',
    });
    await this.#gateway.start();
    progress('  gateway is ready');
  }

  async #startServices(): Promise<void> {
    const { plan, directory, demoData, serviceSecret } = this.#options;
    const databaseUrls = await this.#startPostgres();
    await Promise.all(
      plan.services.map(async (service) => {
        const databaseUrl = databaseUrls.get(service.name);
        const supervisor = this.#superviseNode(service, {
          ORRERY_SERVICE_SECRET: serviceSecret,
          ORRERY_MAIL_DIR: process.env.ORRERY_MAIL_DIR || dataPaths(directory).mail,
          ORRERY_DEMO_DATA: demoData ? 'on' : 'off',
          ...(databaseUrl && { [settingName(service.name, 'DATABASE_URL')]: databaseUrl }),
        });
        this.#services.set(service.name, supervisor);
        await supervisor.start();
        progress(`  ${service.name} is ready`);
      }),
    );
  }

  /** Resolves with the database URL of each service that has none from the user. */
  async #startPostgres(): Promise<Map<string, string>> {
    const { plan, directory } = this.#options;
    if (!plan.postgres) return new Map();
    const { port, services } = plan.postgres;
    const home = dataPaths(directory).postgres;
    const postgres = await prepareEmbeddedPostgres({
      directory: home,
      port,
      fallbackDirectory: process.env.ORRERY_FALLBACK_DIR,
    });
    if (lstatSync(home).isSymbolicLink()) {
      progress(`  PostgreSQL keeps its files in ${postgres.location}, linked from the data directory`);
    }
    this.#postgres = this.#supervise('PostgreSQL', () => postgres.spawn());
    await this.#postgres.start();
    await postgres.createServiceDatabases(services);
    progress('  PostgreSQL is ready');
    return new Map(services.map((name) => [name, postgres.serviceUrl(name)]));
  }

  #superviseNode(child: ProcessPlan, settings: Record<string, string>): Supervisor {
    const urls = subgraphUrls(this.#options.plan.subgraphs);
    return this.#supervise(child.name, () => spawnNodeChild(child, { ...urls, ...settings }));
  }

  #supervise(name: string, spawn: () => Promise<Child>): Supervisor {
    if (this.#stopping) throw new Error(`Stopped before ${name} started.`);
    return new Supervisor(name, spawn, () => void this.#publish());
  }

  #publish(): Promise<void> {
    const { plan, onChange } = this.#options;
    return onChange({
      pid: process.pid,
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
