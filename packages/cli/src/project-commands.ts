import { InvalidArgumentError, type Command } from 'commander';
import type { InitOptions } from './commands/init.ts';
import type { NewOptions } from './commands/new.ts';
import { parsePath } from './options.ts';
import type { Project } from './project/project.ts';

function parseNewName(name: string): string {
  if (/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name) && name.length <= 40) return name;
  throw new InvalidArgumentError(
    'Use a plural in lower case, with hyphens between words and at most 40 characters: star-charts.',
  );
}

export function addProjectCommands(program: Command, project: Project): void {
  program
    .command('init')
    .description('make this folder a project with a graph of its own; no file is overwritten')
    .option('--no-auth', 'leave out the accounts subgraph')
    .option('--no-install', 'only add the packages that it needs to package.json')
    .action(async (options: InitOptions) => {
      const { init } = await import('./commands/init.ts');
      await init(project.installation, options);
    });

  program
    .command('new')
    .description('write a working service into services/, and add it to the graph and to infra/')
    .argument('<name>', 'a plural, such as books', parseNewName)
    .option('--no-database', 'for a service that stores nothing')
    .option('--outside', 'let it reach hosts outside the graph, under Compose and Kubernetes')
    .action(async (name: string, options: NewOptions) => {
      const { createService } = await import('./commands/new.ts');
      await createService(project, name, options);
    });

  program
    .command('generate')
    .description("write the services' types and the composed schema, and bring infra/ up to date")
    .option('--check', 'write nothing, and fail if anything is out of date')
    .action(async (options: { check?: boolean }) => {
      const { generate } = await import('./commands/generate.ts');
      await generate(project, options);
    });

  program
    .command('test')
    .description("run the project's vitest, on a Node that is new enough")
    .argument('[args...]', 'passed on to vitest')
    .allowUnknownOption()
    .action(async (args: string[]) => {
      const { runTests } = await import('./commands/test.ts');
      await runTests(project, args);
    });

  program
    .command('export')
    .description('copy the project and only the packages that it needs in production, for an image')
    .argument('<folder>', 'a new folder', parsePath)
    .action(async (folder: string) => {
      const { exportProject } = await import('./commands/export.ts');
      await exportProject(project, folder);
    });

  program
    .command('unlink-node')
    .description("remove Yarn's link to another platform's Node from node_modules/.bin")
    .action(async () => {
      const { unlinkPackagedNode } = await import('./project/node-link.ts');
      unlinkPackagedNode(project.home);
    });
}
