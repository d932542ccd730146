import { alreadyChecked, misspeltSettings } from '@orrery/runtime/misspelt-settings';
import { Command } from 'commander';
import type { GatewayOptions } from './commands/gateway.ts';
import type { ResetOptions } from './commands/reset.ts';
import type { ServeOptions } from './commands/serve.ts';
import type { StatusOptions } from './commands/status.ts';
import type { UpOptions } from './commands/up.ts';
import { readVersion } from './installation.ts';
import { addOperatorCommands } from './operator-commands.ts';
import { configOption, dataDirOption, inspectOption, parsePath, portOption } from './options.ts';
import { DEFAULT_PORT, GATEWAY_ADMIN_OFFSET, HIGHEST_PORT } from './ports.ts';
import { addProjectCommands } from './project-commands.ts';
import type { Project } from './project/project.ts';
import type { Service } from './project/services.ts';
import { addRegistryCommands } from './registry-commands.ts';
import { addTeamCommands } from './team-commands.ts';

async function findService(project: Project, name: string, command: Command): Promise<Service> {
  const services = (await import('./project/services.ts')).allServices(project);
  return (
    services.find((each) => each.name === name) ??
    command.error(
      `error: there is no service '${name}'. The services are ${services.map((each) => each.name).join(', ') || 'yet to be made'}.`,
    )
  );
}

async function checkInspect(
  project: Project,
  { inspect, inspectPort }: UpOptions,
  command: Command,
): Promise<void> {
  if (inspect === undefined) {
    if (inspectPort !== undefined) command.error('error: --inspect-port needs --inspect NAME.');
    return;
  }
  const { listedServices } = await import('./project/services.ts');
  const names = [...listedServices(project).map(({ name }) => name), 'gateway'];
  if (!names.includes(inspect))
    command.error(`error: orrery up runs no '${inspect}' to inspect. It runs ${names.join(', ')}.`);
}

/** Commands are imported when they run, so that none of them waits for another's libraries. */
export function createProgram(project: Project): Command {
  const program = new Command('orrery')
    .description('An Apollo Federation supergraph that is ready to run.')
    .version(readVersion(project.installation))
    .addHelpText(
      'after',
      '\nSettings come from the environment and ./.env. Exit codes: 0 done, 1 failed, 2 wrong call.',
    )
    .exitOverride()
    .hook('preAction', (_, command) => {
      // These two warn in their logs, and a service knows its own settings too.
      if (command.name() === 'serve' || command.name() === 'gateway') return;
      for (const warning of misspeltSettings(process.env)) console.error(`Warning: ${warning}`);
      Object.assign(process.env, alreadyChecked);
    });

  program
    .command('up')
    .description('start PostgreSQL, the subgraphs and the gateway')
    .addOption(
      portOption("the gateway's port; the next 19 are used too", HIGHEST_PORT - GATEWAY_ADMIN_OFFSET)
        .env('ORRERY_PORT')
        .default(DEFAULT_PORT),
    )
    .addOption(dataDirOption(project))
    .addOption(configOption())
    .option('--watch', 'as files change, regenerate types, restart what loads them, and recompose')
    .addOption(inspectOption())
    .addOption(
      portOption("the debugger's port (default: 9229, or the next free one)", HIGHEST_PORT, '--inspect-port'),
    )
    .option('--demo-data', "put each service's sample data into a new database (default: only in the demo)")
    .option('--no-demo-data', 'leave a new data directory empty')
    .action(async (options: UpOptions, command: Command) => {
      await checkInspect(project, options, command);
      const { up } = await import('./commands/up.ts');
      await up(project, options);
    });

  program
    .command('status')
    .description('show the processes of a running `orrery up`')
    .option('--json', 'print JSON')
    .addOption(dataDirOption(project))
    .action(async (options: StatusOptions) => {
      const { status } = await import('./commands/status.ts');
      await status(options);
    });

  program
    .command('reset')
    .description("delete one service's development data, and migrate its database anew")
    .argument('<name>', 'a folder in services/, or auth')
    .addOption(dataDirOption(project))
    .action(async (name: string, options: ResetOptions, command: Command) => {
      const service = await findService(project, name, command);
      const { reset } = await import('./commands/reset.ts');
      await reset(service, options);
    });

  program
    .command('serve')
    .description('run one subgraph alone, on the database in <NAME>_DATABASE_URL')
    .argument('<name>', 'a folder in services/, or auth')
    .addOption(portOption('its port (default: ORRERY_PORT, or the one in supergraph.yaml)'))
    .action(async (name: string, options: ServeOptions, command: Command) => {
      const service = await findService(project, name, command);
      const { serve } = await import('./commands/serve.ts');
      await serve(project, service, options);
    });

  program
    .command('gateway')
    .description('run the gateway alone')
    .option(
      '--supergraph <file|url>',
      'a supergraph.yaml, a composed schema or REGISTRY/supergraph (default: ORRERY_SUPERGRAPH, the registry, or infra/supergraph.yaml)',
      parsePath,
    )
    .addOption(portOption(`its port (default: ORRERY_PORT, or ${DEFAULT_PORT})`))
    .action(async (options: GatewayOptions) => {
      const { gateway } = await import('./commands/gateway.ts');
      await gateway(project, options);
    });

  addProjectCommands(program, project);
  addTeamCommands(program, project);
  addRegistryCommands(program, project);
  addOperatorCommands(program, project);
  return program;
}
