import { Failure } from '@orrery/runtime/failure';
import { InvalidArgumentError, Option } from 'commander';
import { HIGHEST_PORT } from './ports.ts';
import { nearest, type Project } from './project/project.ts';

export function portOption(description: string, highest = HIGHEST_PORT, flag = '--port'): Option {
  return new Option(`${flag} <number>`, description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= highest) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${highest}.`);
  });
}

export function inspectOption(): Option {
  return new Option('--inspect <name>', 'let a debugger attach to this service, or to the gateway').argParser(
    (name, before: string | undefined) => {
      if (before === undefined) return name;
      throw new InvalidArgumentError('Only one process can be inspected at a time.');
    },
  );
}

export function dataDirOption(project: Project): Option {
  return new Option('--data-dir <path>', 'where the databases and secrets are kept')
    .env('ORRERY_DATA_DIR')
    .default(nearest(project, '.orrery'), '.orrery')
    .argParser(parsePath);
}

export function parseCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1.');
}

const unitSeconds: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400 };

/** In seconds. */
export function windowOption(): Option {
  return new Option(
    '--window <time>',
    "how far back a use counts, such as 30d or 12h (default: the registry's, 7d)",
  ).argParser((text) => {
    const [, count, unit = 'd'] = /^([1-9]\d{0,7})([smhd])?$/.exec(text) ?? [];
    const seconds = Number(count) * (unitSeconds[unit] ?? 0);
    if (seconds <= 366 * 86_400) return seconds;
    throw new InvalidArgumentError('It must be a whole number of s, m, h or d, up to a year.');
  });
}

export function acceptOption(): Option {
  return new Option(
    '--accept <Type.field>',
    'let the breaking changes there pass; repeat it, or use commas',
  ).argParser((text, before: string[] | undefined) => {
    const coordinates = text.split(',').map((each) => each.trim().replace(/\((\w+):\)$/, '.$1'));
    if (coordinates.every((each) => /^@?\w+(\.\w+){0,2}$/.test(each)))
      return [...(before ?? []), ...coordinates];
    throw new InvalidArgumentError('It must be a coordinate, such as Book, Book.title or Query.books.limit.');
  });
}

export function headerOption(purpose: string): Option {
  return new Option('-H, --header <name:value>', `a header for ${purpose}; repeat it for more`).argParser(
    (text, before: Record<string, string> | undefined) => {
      const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):\s*([\t -~]*)$/.exec(text) ?? [];
      // Not commander's own error, which would quote a secret.
      if (!name || value === undefined)
        throw new Failure('--header must be "Name: value", in printable ASCII.');
      return { ...before, [name.toLowerCase()]: value };
    },
  );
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
