import { styleText } from 'node:util';
import type { Manifest } from '../data-directory/manifest.ts';
import type { GraphPlan } from './plan.ts';

export function progress(line: string): void {
  console.log(styleText('dim', line));
}

export function warn(line: string): void {
  console.error(styleText('yellow', line, { stream: process.stderr }));
}

export function welcome({ url }: GraphPlan, { demoData }: Manifest): void {
  const query = JSON.stringify({ query: '{ planets { name details { mass } satellites { name } } }' });
  const accounts = 'Demo accounts: john_doe (ADMIN) and jane_doe (USER), both with the password "password".';
  const paragraphs = [
    `Orrery is ready at ${styleText('bold', url)}`,
    ...(demoData ? [accounts] : []),
    `  curl ${url} -H 'content-type: application/json' -d '${query}'`,
    ...(process.env.ORRERY_EXPLORER === 'off' ? [] : [`The explorer is at ${new URL('/', url).href}`]),
    'Ctrl-C stops everything.',
  ];
  console.log(`\n${paragraphs.join('\n\n')}\n`);
}
