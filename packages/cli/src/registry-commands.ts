import { Option, type Command } from 'commander';
import type { ReleaseName } from './commands/documents.ts';
import type { HistoryOptions } from './commands/history.ts';
import type { ChangeOptions, PublishOptions } from './commands/publish.ts';
import type { RegistryOptions } from './commands/registry.ts';
import {
  acceptOption,
  configOption,
  dataDirOption,
  headerOption,
  parseCount,
  parsePath,
  portOption,
  windowOption,
} from './options.ts';
import { DEFAULT_REGISTRY_PORT } from './ports.ts';
import type { Project } from './project/project.ts';

function changeCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<name>', 'the subgraph')
    .addOption(acceptOption())
    .addOption(windowOption())
    .option('--wait', 'return when every gateway serves it')
    .option('--timeout <seconds>', 'how long --wait waits', parseCount, 60)
    .option('--author <text>', "who did it, for the history, beside the token's name")
    .option('-m, --message <text>', 'why, for the history')
    .option('--json', 'print JSON');
}

function askingCommand(program: Command, name: string, description: string): Command {
  return changeCommand(program, name, description)
    .option('--no-ask', 'do not check that the running subgraph serves the schema')
    .addOption(headerOption('asking the subgraph'))
    .option('--allow-loopback', "in production, accept an address on the gateways' own machine");
}

function addChangeCommands(program: Command, project: Project): void {
  askingCommand(
    program,
    'publish',
    "compose one subgraph's schema with the registry's others, check it, and make it live",
  )
    .option(
      '--schema <file>',
      'its schema, or - for standard input (default: the one in the config)',
      parsePath,
    )
    .addOption(new Option('--served', 'publish the schema that it serves now').conflicts('schema'))
    .option('--url <url>', 'where gateways reach it (default: the one it was last published with)')
    .addOption(configOption())
    .action(async (name: string, options: PublishOptions) => {
      const { publish } = await import('./commands/publish.ts');
      await publish(project, name, options);
    });

  askingCommand(
    program,
    'rollback',
    'publish again what one subgraph had before; the others stay as they are',
  )
    .option('--to <version>', 'as it was in this version', parseCount)
    .action(async (name: string, options: ChangeOptions) => {
      const { rollback } = await import('./commands/publish.ts');
      await rollback(name, options);
    });

  changeCommand(program, 'unpublish', 'remove a subgraph from the registry').action(
    async (name: string, options: ChangeOptions) => {
      const { unpublish } = await import('./commands/publish.ts');
      await unpublish(name, options);
    },
  );
}

function addTokenCommands(program: Command): void {
  const token = program
    .command('token')
    .description("manage the registry's tokens, with the administrator's");
  token
    .command('create')
    .description('print a new token')
    .argument('<name>', 'what the history calls it')
    .option('--subgraph <name>', 'the one that it may publish (default: it may only read, and report usage)')
    .addOption(
      new Option('--client <name>', 'the one whose documents it may publish, and nothing else').conflicts(
        'subgraph',
      ),
    )
    .action(async (name: string, options: { subgraph?: string; client?: string }) =>
      (await import('./commands/token.ts')).createToken(name, options),
    );
  token
    .command('list')
    .description('show the tokens, without their values')
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./commands/token.ts')).listTokens(options));
  token
    .command('revoke')
    .description('end a token at once')
    .argument('<name>', 'its name')
    .action(async (name: string) => (await import('./commands/token.ts')).revokeToken(name));
}

function addDocumentCommands(program: Command): void {
  // Otherwise the program takes a release's --version for its own.
  if (process.argv[2] === 'documents') program.enablePositionalOptions();
  const documents = program
    .command('documents')
    .description("manage the persisted queries of clients' releases");
  const ofRelease = (name: string, description: string): Command =>
    documents
      .command(name)
      .description(description)
      .requiredOption('--client <name>', "the client's name")
      .requiredOption('--version <version>', "the release's version");
  ofRelease('publish', "check a release's manifest against the graph, and have gateways serve it")
    .argument('<manifest>', "Apollo's, Relay's or GraphQL Codegen's", parsePath)
    .action(async (file: string, options: ReleaseName) =>
      (await import('./commands/documents.ts')).publishDocuments(file, options),
    );
  documents
    .command('list')
    .description('show the releases')
    .option('--client <name>', "only this client's")
    .option('--json', 'print JSON')
    .action(async (options: { client?: string; json?: boolean }) =>
      (await import('./commands/documents.ts')).listReleases(options),
    );
  ofRelease('retire', "stop serving a release's documents, and stop checking changes against them").action(
    async (options: ReleaseName) => (await import('./commands/documents.ts')).retireRelease(options),
  );
}

export function addRegistryCommands(program: Command, project: Project): void {
  program
    .command('registry')
    .description(
      "run the schema registry, on REGISTRY_DATABASE_URL or in the data directory; ORRERY_REGISTRY_TOKEN is its administrator's",
    )
    .addOption(portOption(`its port (default: ORRERY_PORT, or ${DEFAULT_REGISTRY_PORT})`))
    .addOption(dataDirOption(project))
    .option('--seed', 'publish each listed subgraph that nobody has published yet')
    .addOption(configOption())
    .action(async (options: RegistryOptions) => {
      const { registry } = await import('./commands/registry.ts');
      await registry(project, options);
    });

  addChangeCommands(program, project);

  program
    .command('history')
    .description('show who changed what in the registry, and when')
    .argument('[name]', 'only this subgraph')
    .option('--limit <count>', 'how many versions', parseCount, 20)
    .option('--before <version>', 'only those before this one', parseCount)
    .option('--json', 'print JSON')
    .action(async (name: string | undefined, options: HistoryOptions) =>
      (await import('./commands/history.ts')).history(name, options),
    );

  program
    .command('gateways')
    .description("show which of the registry's versions each gateway serves")
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./commands/history.ts')).gateways(options));

  addDocumentCommands(program);
  addTokenCommands(program);
}
