import { Option, type Command } from 'commander';
import type { CheckOptions } from './commands/check.ts';
import type { ComposeOptions } from './commands/compose.ts';
import { acceptOption, configOption, headerOption, parsePath, windowOption } from './options.ts';
import type { Project } from './project/project.ts';

export function addTeamCommands(program: Command, project: Project): void {
  program
    .command('compose')
    .description('compose the subgraphs into a supergraph schema')
    .addOption(configOption())
    .option(
      '--output <file>',
      'where to write it, or - for standard output (default: supergraph.graphql beside the config)',
      parsePath,
    )
    .option('--production', 'refuse a subgraph at a loopback address, as ORRERY_PRODUCTION=on does')
    .option('--allow-loopback', 'accept one, for a subgraph on the same machine as the gateway')
    .action(async (options: ComposeOptions) => {
      const { compose } = await import('./commands/compose.ts');
      await compose(project, options);
    });

  program
    .command('check')
    .description('compose a proposed schema with the others, and compare the API with a baseline')
    .argument('[name]', 'the subgraph that is changing')
    .option(
      '--schema <file>',
      'its proposed schema, or - for standard input (default: the one in the config)',
      parsePath,
    )
    .addOption(new Option('--remove', 'check the graph without it').conflicts('schema'))
    .option(
      '--against <file|url>',
      'a supergraph, an API schema or a running gateway (default: the registry, or supergraph.graphql beside the config)',
      parsePath,
    )
    .addOption(headerOption('the URL in --against'))
    .option(
      '--operations <glob...>',
      'GraphQL, TypeScript or manifest files; names the operations that would break',
    )
    .option(
      '--since <commit>',
      'the running version, after which migrations are new (default: where this branch left the main one)',
    )
    .addOption(acceptOption())
    .addOption(windowOption())
    .option('--json', 'print JSON')
    .addOption(new Option('--markdown', 'print Markdown, for a pull request').conflicts('json'))
    .addOption(configOption())
    .action(async (name: string | undefined, options: CheckOptions, command: Command) => {
      if ((options.schema || options.remove) && !name)
        command.error(`error: --${options.remove ? 'remove' : 'schema'} needs the name of its subgraph`);
      const { check } = await import('./commands/check.ts');
      await check(project, name, options);
    });
}
