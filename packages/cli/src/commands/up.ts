import { once } from 'node:events';
import { resolve } from 'node:path';
import { stopOrphanedPostgres } from '@orrery/postgres/embedded';
import { readSettings, setting } from '@orrery/runtime/settings';
import { dataPaths } from '../data-directory/layout.ts';
import { lockDataDirectory } from '../data-directory/lock.ts';
import { createManifest, loadServiceSecret, openDataDirectory } from '../data-directory/manifest.ts';
import { discardResetRequests, serveResetRequests } from '../data-directory/reset-requests.ts';
import { trackRunState } from '../data-directory/run-state.ts';
import { configModuleSetting, operationsFolderOf, setDefaults } from '../environment.ts';
import { buildExplorer } from '../explorer.ts';
import { checkPorts } from '../graph/check-ports.ts';
import { Graph } from '../graph/graph.ts';
import { chooseInspectorPort } from '../graph/inspector.ts';
import { planGraph, portsOf } from '../graph/plan.ts';
import { watchSources } from '../graph/watch.ts';
import { welcome } from '../graph/welcome.ts';
import { readVersion } from '../installation.ts';
import { prebuiltKit } from '../prebuilt.ts';
import { requireOneCopyOfEach } from '../project/packages.ts';
import { nearest, type Project } from '../project/project.ts';
import { stopSignal } from '../stop-signal.ts';
import { progress } from '../terminal.ts';

export interface UpOptions {
  port: number;
  dataDir: string;
  demoData?: boolean;
  watch?: boolean;
  /** A listed service, or the gateway. */
  inspect?: string;
  inspectPort?: number;
}

export async function up(project: Project, options: UpOptions): Promise<void> {
  const { installation } = project;
  const signal = stopSignal();
  const directory = resolve(options.dataDir);
  const settings = readSettings(
    { ORRERY_DEMO_DATA: setting.toggle().optional(), ORRERY_SERVICE_SECRET: setting.secret().optional() },
    process.env,
  );
  setDefaults({
    ORRERY_EXPLORER: 'open',
    ORRERY_MCP: 'on',
  });
  requireOneCopyOfEach(project);
  const plan = planGraph(project, options.port);
  const operationsFolder = (): string | undefined => operationsFolderOf(project, { isOtherGraph: false });
  const watch = options.watch && watchSources(project, options.port, operationsFolder);

  await openDataDirectory(directory);
  using _lock = lockDataDirectory(directory);
  await using runState = trackRunState(directory);
  discardResetRequests(directory);
  if (await stopOrphanedPostgres(dataPaths(directory).postgres)) {
    progress('Stopped the PostgreSQL that an earlier run left behind');
  }
  // The processes of a killed run stop by themselves, but first they finish their requests.
  await checkPorts(portsOf(plan), { patienceMs: runState.wasLeftBehind ? 12_000 : 0, signal });
  const inspector = options.inspect
    ? { name: options.inspect, port: await chooseInspectorPort(plan, options.inspectPort) }
    : undefined;
  if (signal.aborted) return;

  const askedForDemoData = options.demoData ?? settings.ORRERY_DEMO_DATA;
  const manifest = await createManifest(directory, { demoData: askedForDemoData ?? project.kind !== 'own' });
  await using graph = new Graph({
    plan,
    directory,
    isDirectoryNamed: directory !== resolve(nearest(project, '.orrery')),
    version: readVersion(installation),
    // A service added later follows the directory, so that it is not half demo and half empty.
    demoData: askedForDemoData ?? manifest.demoData,
    isWatching: options.watch === true,
    serviceSecret: settings.ORRERY_SERVICE_SECRET ?? (await loadServiceSecret(directory)),
    inspector,
    configModule: (part) => configModuleSetting(project, part),
    operationsFolder,
    prebuiltKit: () => prebuiltKit(installation),
    prepareGateway: () =>
      process.env.ORRERY_EXPLORER === 'off' ? Promise.resolve() : buildExplorer(installation),
    onChange: runState.save,
  });

  progress(`Starting Orrery with its data in ${directory}`);
  const stopAsked = signal.aborted ? Promise.resolve() : once(signal, 'abort');
  await Promise.race([graph.start(), stopAsked]);
  if (!signal.aborted) welcome(plan, manifest, { inspector, hasRoutes: !!operationsFolder() });
  const resets = serveResetRequests(directory, (name) => graph.reset(name), signal);
  await Promise.race([stopAsked, resets, ...(watch ? [watch(graph, signal)] : [])]);
  progress('Stopping');
}
