import { runCli, runSql } from '@orrery/testing';

export const order = (client, what, more = '') =>
  client.request(`mutation { order(what: ${JSON.stringify(what)} ${more}) }`);

export const attemptsAt = async (url, what) =>
  (await runSql(url, 'select attempt from runs where what = $1 order by at', [what])).map(
    ({ attempt }) => attempt,
  );

export const orrery = (url, ...args) =>
  runCli(args, { env: { ORRERY_PROJECT: import.meta.dirname, OFFICE_DATABASE_URL: url } });
