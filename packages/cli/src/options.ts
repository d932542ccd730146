import { InvalidArgumentError, Option } from 'commander';
import { HIGHEST_PORT } from './ports.ts';
import { nearest, type Project } from './project/project.ts';

export function portOption(description: string, highest = HIGHEST_PORT): Option {
  return new Option('--port <number>', description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= highest) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${highest}.`);
  });
}

export function dataDirOption(project: Project): Option {
  return new Option('--data-dir <path>', 'where the databases and secrets are kept')
    .env('ORRERY_DATA_DIR')
    .default(nearest(project, '.orrery'), '.orrery')
    .argParser(parsePath);
}

export function parsePath(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It must not be empty.');
  return text;
}

/** It becomes ORRERY_CONFIG, where everything that needs the file looks. */
export function configOption(): Option {
  return new Option('--config <file>', 'the list of subgraphs (default: infra/supergraph.yaml)')
    .env('ORRERY_CONFIG')
    .argParser((path) => (process.env.ORRERY_CONFIG = parsePath(path)));
}
