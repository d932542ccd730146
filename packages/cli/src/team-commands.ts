import { InvalidArgumentError, type Command } from 'commander';
import type { CheckOptions } from './commands/check.ts';
import type { ComposeOptions } from './commands/compose.ts';
import type { Installation } from './installation.ts';
import { configOption, parsePath } from './options.ts';

function parseNewName(name: string): string {
  if (/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name) && name.length <= 40) return name;
  throw new InvalidArgumentError(
    'Use a plural in lower case, with hyphens between words and at most 40 characters: star-charts.',
  );
}

export function addTeamCommands(program: Command, installation: Installation): void {
  program
    .command('new')
    .description('write a working service into services/, and add it to the graph')
    .argument('<name>', 'a plural, such as books', parseNewName)
    .action(async (name: string) => {
      const { createService } = await import('./commands/new.ts');
      await createService(installation, name);
    });

  program
    .command('compose')
    .description('compose the subgraphs into a supergraph schema')
    .addOption(configOption())
    .option(
      '--output <file>',
      'where to write it, or - for standard output (default: supergraph.graphql beside the config)',
      parsePath,
    )
    .action(async (options: ComposeOptions) => {
      const { compose } = await import('./commands/compose.ts');
      await compose(installation, options);
    });

  program
    .command('check')
    .description('compose a proposed schema with the others, and compare the API with a baseline')
    .argument('[name]', 'the subgraph that is changing')
    .option('--schema <file>', 'its proposed schema (default: the one in the config)', parsePath)
    .option(
      '--against <file|url>',
      'a supergraph, an API schema or a running gateway (default: supergraph.graphql beside the config)',
      parsePath,
    )
    .option('--operations <glob...>', 'client documents; names those that would break')
    .option('--json', 'print JSON')
    .addOption(configOption())
    .action(async (name: string | undefined, options: CheckOptions, command: Command) => {
      if (options.schema && !name) command.error('error: --schema needs the name of its subgraph');
      const { check } = await import('./commands/check.ts');
      await check(installation, name, options);
    });
}
