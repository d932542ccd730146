import {
  codesOf,
  createDatabase,
  graphqlClient,
  runSql,
  startProcess,
  testServiceSecret,
} from '@orrery/testing';
import { expect, test } from 'vitest';
import { checkOut, workingTree } from './releases.ts';

const first = await checkOut('33c9634');

test(
  "auth goes back to the first release, and forward again, by the manual's steps",
  { timeout: 120_000 },
  async () => {
    await using stack = new AsyncDisposableStack();
    const { url } = stack.adopt(await createDatabase('auth'), ({ drop }) => drop());
    const shared = {
      AUTH_DATABASE_URL: url,
      ORRERY_DEMO_DATA: 'on',
      ORRERY_SERVICE_SECRET: testServiceSecret,
    };

    async function refreshOn({ command, env }) {
      const running = await startProcess(['serve', 'auth'], { command, env: { ...shared, ...env } });
      stack.defer(() => running.stop());
      const client = graphqlClient(running.url);
      const { signIn } = await client.data(
        'mutation { signIn(data: { username: "john_doe", password: "password" }) { refreshToken } }',
      );
      const response = await client.request(
        `mutation { refreshSession(refreshToken: "${signIn.refreshToken}") { token } }`,
      );
      await running.stop();
      return codesOf(response);
    }

    expect(await refreshOn(first)).toEqual([]);
    expect(await refreshOn(workingTree)).toEqual([]);
    expect(await refreshOn(first)).toEqual(['INTERNAL_SERVER_ERROR at refreshSession']);
    await runSql(url, 'alter table sessions rename created_at to hidden_created_at');
    expect(await refreshOn(first)).toEqual([]);
    await runSql(url, 'alter table sessions rename hidden_created_at to created_at');
    expect(await refreshOn(workingTree)).toEqual([]);
  },
);
