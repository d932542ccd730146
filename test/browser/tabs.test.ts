import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { graphqlClient, startGraph, startHttpServer } from '@orrery/testing';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';

test("tabs that refresh at once with the guide's code all stay signed in", async () => {
  const entry = fileURLToPath(new URL('../../examples/clients/src/session.ts', import.meta.url));
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    globalName: 'guide',
  });
  await using site = await startHttpServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<title>App</title>'),
  );
  const graph = await startGraph({
    env: { ORRERY_CORS_ORIGINS: site.origin, ORRERY_RATE_LIMIT: 'off', ORRERY_EXPLORER: 'off' },
  });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  });
  onTestFinished(() => Promise.all([browser.close(), graph.stop()]));
  const context = await browser.newContext();
  const tabs = await Promise.all([1, 2, 3].map(() => context.newPage()));
  for (const tab of tabs) {
    await tab.goto(site.origin);
    await tab.addScriptTag({ content: outputFiles[0].text });
  }

  await tabs[0].evaluate(`guide.signIn('${graph.url}', 'jane_doe', 'password').then(() => {})`);
  // With a margin of an hour, every use refreshes.
  const burst = `Promise.all(Array.from({ length: 10 }, guide.currentSession('${graph.url}', 3_600_000).authorization))`;
  const headers = (await Promise.all(tabs.map((tab) => tab.evaluate<string[]>(burst)))).flat();
  expect(new Set(headers).size).toBe(30);
  const asked = 'query ($token: String!) { validateToken(token: $token) }';
  expect(
    await graphqlClient(graph.url).data(asked, { variables: { token: headers[0].slice('Bearer '.length) } }),
  ).toEqual({ validateToken: true });
});
