import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { graphqlClient, startGraph, startProcess, tempDir } from '@orrery/testing';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, expect, onTestFinished, test } from 'vitest';

const graph = await startGraph({ env: { ORRERY_RATE_LIMIT: 'off' } });
const client = graphqlClient(graph.url);
const executablePath =
  process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
const screenshots = process.env.SCREENSHOTS ?? (await tempDir());
afterAll(() => Promise.all([browser.close(), graph.stop()]));

const complaints = [];
afterEach(() => expect(complaints.splice(0)).toEqual([]));

async function open(url, colorScheme = 'light') {
  const context = await browser.newContext({
    colorScheme,
    viewport: { width: 1440, height: 680 },
    permissions: ['clipboard-write'],
  });
  onTestFinished(() => context.close());
  const { origin, host } = new URL(url);
  const expectOwnHost = (address) =>
    /^(data|blob):/.test(address) ||
    new URL(address).host === host ||
    complaints.push(`Asked for ${address}`);
  context.on('request', (request) => expectOwnHost(request.url()));
  context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  context.on('weberror', (error) => complaints.push(String(error.error())));
  const page = await context.newPage();
  page.on('websocket', (socket) => expectOwnHost(socket.url()));
  await page.goto(origin);
  await page.locator('.graphiql-query-editor .view-line').first().waitFor();

  const textOf = async (locator) => (await locator.innerText()).replaceAll(/\s+/g, ' ');
  const run = () =>
    page
      .getByRole('button', { name: /^(Run|Execute)/ })
      .first()
      .click();
  return {
    page,
    run,
    textOf,
    response: () => textOf(page.locator('.result-window')),
    panel: (name) => page.getByRole('region', { name }),
    async step(name) {
      await page.getByText(name, { exact: true }).first().click();
      await expect.poll(() => textOf(page.locator('.graphiql-query-editor'))).toContain(`${name} {`);
      await run();
    },
    /** Pasted, since the editor closes the brackets that are typed. */
    async paste(query) {
      await page.locator('.graphiql-query-editor .view-lines').click();
      await page.keyboard.press('Control+A');
      await page.evaluate((text) => navigator.clipboard.writeText(text), query);
      await page.keyboard.press('Control+V');
      await expect.poll(() => textOf(page.locator('.graphiql-query-editor'))).toContain(query.slice(-20));
    },
    /** By keyboard alone. */
    async show(name) {
      await page.getByRole('button', { name: `Show ${name}`, exact: true }).focus();
      await page.keyboard.press('Enter');
    },
    screenshot: (name) => page.screenshot({ path: join(screenshots, `${name}.png`) }),
  };
}

test('the tour runs from its first tab to its last', async () => {
  const { page, step, response, textOf } = await open(graph.url);
  await step('Planets');
  await expect.poll(response).toContain('"mass": "330000000000000000000000"');
  await step('Deferred');
  await expect.poll(response).toMatch(/"name": "Mercury", "satellites": \[\]/);
  await step('Guarded');
  await expect.poll(response).toContain('UNAUTHENTICATED');
  await step('SignIn');
  await expect.poll(() => textOf(page.locator('.orrery-session'))).toContain('Signed in as john_doe');
  await step('Guarded');
  await expect.poll(response).toContain('OPEN_QUESTION');
  await step('Pluto');
  await expect.poll(response).toContain('"mass": "13030000000000000000000"');

  const subscribed = page
    .waitForEvent('websocket')
    .then((socket) => socket.waitForEvent('framesent', ({ payload }) => payload.includes('"subscribe"')));
  await step('Watch');
  await subscribed;
  const create =
    'createPlanet(name: "Eris", type: DWARF_PLANET, details: { meanRadius: 1163, mass: { number: 1.66, tenPower: 22 } }) { id }';
  await client.data(`mutation { ${create} }`, { token: await client.signIn('john_doe') });
  await expect.poll(response).toContain('"name": "Eris"');

  await page.getByRole('button', { name: 'Sign out' }).click();
  await step('Guarded');
  await expect.poll(response).toContain('UNAUTHENTICATED');
  expect(page.workers().map((worker) => new URL(worker.url()).pathname)).toContain(
    '/explorer/graphql.worker.js',
  );
});

test('markup in an article stays text', async () => {
  const variables = { input: { headline: '<img src=x onerror=alert(1)>', content: '<b id="bold">!</b>' } };
  await client.data('mutation ($input: ArticleInput!) { createArticle(input: $input) { id } }', {
    variables,
    token: await client.signIn('jane_doe'),
  });
  const { page, paste, run, response } = await open(graph.url);
  await paste('{ articles(first: 1) { nodes { headline content } } }');
  await run();
  await expect.poll(response).toContain('<img src=x onerror=alert(1)>');
  expect(await page.locator('img[src="x"], #bold').count()).toBe(0);
});

test.each(['light', 'dark'])(
  'the panels show the federation in %s, by keyboard, and no secret',
  async (scheme) => {
    const { page, show, step, paste, run, panel, textOf, screenshot } = await open(graph.url, scheme);
    const waterfall = () => textOf(panel('Waterfall'));
    await show('Waterfall');
    await step('Planets');
    await expect
      .poll(waterfall)
      .toMatch(/2 subgraph calls.* planets .*root fields .*cache.* satellites .* entities at planets/);
    await screenshot(`tour-${scheme}`);
    await step('Deferred');
    await expect.poll(waterfall).toMatch(/root fields .* satellites .* entities at planets .*deferred/);
    await screenshot(`deferred-${scheme}`);
    await step('Guarded');
    await expect.poll(waterfall).toContain('UNAUTHENTICATED');

    await paste(
      'mutation { signIn(data: { username: "jane_doe", password: "password" }) { user { articles { nodes { subjects { ... on Planet { name } } } } } } }',
    );
    await run();
    await expect.poll(waterfall).toMatch(/auth .* articles .* planets /);
    await panel('Waterfall').locator('summary').first().focus();
    await page.keyboard.press('Enter');
    await expect.poll(waterfall).toMatch(/signIn\(data: \{ ?username: "…", password: "…" ?\}\)/);
    await screenshot(`waterfall-${scheme}`);

    await show('Graph');
    await expect
      .poll(() => textOf(panel('Graph')))
      .toMatch(
        /auth healthy.* Planet Owned by planets .*Extended by satellites satellites, satelliteCount Extended by articles articles/,
      );
    await screenshot(`graph-${scheme}`);
  },
);

test('outside orrery up the explorer is off unless asked for, and its panels are for administrators', async () => {
  const start = async (env) => {
    const gateway = await startProcess(
      ['gateway', '--supergraph', join(graph.dataDir, 'supergraph.graphql')],
      { env },
    );
    onTestFinished(() => gateway.stop());
    return gateway.url;
  };
  const off = await start({});
  const asking = { token: await client.signIn('john_doe'), headers: { 'x-orrery-trace': 'on' } };
  expect((await fetch(new URL('/', off))).status).toBe(404);
  expect(await graphqlClient(off).request('{ planets { id } }', asking)).not.toHaveProperty('extensions');

  const { show, step, panel, textOf } = await open(await start({ ORRERY_EXPLORER: 'on' }));
  await show('Waterfall');
  await step('Planets');
  await expect.poll(() => textOf(panel('Waterfall'))).toContain('Sign in as an administrator');
  await show('Graph');
  await expect.poll(() => textOf(panel('Graph'))).toContain('Sign in as an administrator');
  await step('SignIn');
  await expect.poll(() => textOf(panel('Graph'))).toContain('Owned by auth');
});

test('with a registry, the graph panel shows the history and the use of each field', async () => {
  const { subgraphs } = await graph.status();
  const urls = Object.entries(subgraphs).map(([name, { url }]) => [`${name.toUpperCase()}_URL`, url]);
  const token = { ORRERY_REGISTRY_TOKEN: 'administrator' };
  const registry = await startProcess(['registry', '--seed'], {
    env: { ...token, ...Object.fromEntries(urls) },
  });
  onTestFinished(() => registry.stop());
  const gateway = await startProcess(['gateway'], {
    env: { ...token, ORRERY_REGISTRY_URL: registry.url, ORRERY_EXPLORER: 'open' },
  });
  onTestFinished(() => gateway.stop());
  await Promise.all([1, 2, 3].map(() => graphqlClient(gateway.url).data('{ satellites { name } }')));

  const { page, show, panel, textOf } = await open(gateway.url);
  await show('Graph');
  await expect
    .poll(() => textOf(panel('Graph')))
    .toMatch(
      /1 seed articles, .* by registry, served by 1 gateway .* Satellite id unused articles unused name 3 /,
    );
  await panel('Graph')
    .getByRole('heading', { name: 'History' })
    .evaluate((heading) => heading.scrollIntoView());
  await page.screenshot({ path: join(screenshots, 'registry.png') });
});

test('the page of REST routes runs one, with nothing from another host', async () => {
  const { page, textOf } = await open(graph.url);
  await page.goto(new URL('/docs', graph.url).href);
  await page.getByText('Lists the planets').click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await expect.poll(() => textOf(page.locator('.live-responses-table'))).toContain('Mercury');
  await page.screenshot({ path: join(screenshots, 'rest.png') });
});
