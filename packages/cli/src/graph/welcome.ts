import { styleText } from 'node:util';
import type { Manifest } from '../data-directory/manifest.ts';
import { HOST } from '../ports.ts';
import type { Inspector } from './inspector.ts';
import type { GraphPlan } from './plan.ts';

export function welcome(
  { url, services }: GraphPlan,
  { demoData }: Manifest,
  { inspector, hasRoutes }: { readonly inspector: Inspector | undefined; readonly hasRoutes: boolean },
): void {
  const runs = (name: string): boolean => services.some((service) => service.name === name);
  const isDemo = demoData && runs('planets') && runs('satellites');
  const query = JSON.stringify({
    query: isDemo ? '{ planets { name details { mass } satellites { name } } }' : '{ __typename }',
  });
  const accounts = demoData
    ? 'Demo accounts: john_doe (ADMIN) and jane_doe (USER), both with the password "password".'
    : 'Anybody can sign up, and "orrery admin create" makes an administrator.';
  const paragraphs = [
    `Orrery is ready at ${styleText('bold', url)}`,
    ...(runs('auth') ? [accounts] : []),
    `  curl ${url} -H 'content-type: application/json' -d '${query}'`,
    ...(process.env.ORRERY_EXPLORER === 'off' ? [] : [`The explorer is at ${new URL('/', url).href}`]),
    ...(hasRoutes
      ? [
          `The REST routes are at ${new URL(process.env.ORRERY_EXPLORER === 'off' ? '/openapi.json' : '/docs', url).href}`,
        ]
      : []),
    ...(inspector ? [`A debugger can attach to ${inspector.name} at ${HOST}:${inspector.port}`] : []),
    'Ctrl-C stops everything.',
  ];
  console.log(`\n${paragraphs.join('\n\n')}\n`);
}
