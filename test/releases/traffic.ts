import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf, graphqlClient, transports } from '@orrery/testing';
import { vi } from 'vitest';

/** A subscriber that connects again as a client would, from the last event that it saw. */
async function follow(transport, url, field) {
  const connections = [transport(url, `subscription { ${field} { id } }`, { extensions: { sinceMs: 0 } })];
  const events = () => connections.flatMap((each) => each.events);
  const reconnecting = setInterval(() => {
    if (!connections.at(-1).ending) return;
    const lastEventId = events().at(-1)?.extensions.eventId;
    connections.push(transport(url, `subscription { ${field} { id } }`, { lastEventId }));
  }, 50);
  await connections[0].ready;
  return {
    name: field.split('(')[0],
    ids: () =>
      events().map((event) => (event.errors ? codesOf(event).join() : Object.values<any>(event.data)[0].id)),
    [Symbol.dispose]() {
      clearInterval(reconnecting);
      for (const each of connections) each[Symbol.dispose]();
    },
  };
}

function takeMailedToken(folder, to, subject) {
  return vi.waitFor(
    () => {
      for (const name of readdirSync(folder).filter((each) => each.endsWith('.eml'))) {
        const mail = readFileSync(join(folder, name), 'utf8');
        if (!mail.includes(`To: ${to}`) || !mail.includes(`Subject: ${subject}`)) continue;
        rmSync(join(folder, name));
        return /^([\w-]{43})\r?$/m.exec(mail)[1];
      }
      throw new Error(`No mail "${subject}" has come`);
    },
    { timeout: 30_000, interval: 100 },
  );
}

/** Stories that between them use every mutation, and subscribers to all that they cause. */
export async function createTraffic({ url, mailFolder }) {
  const stack = new DisposableStack();
  const client = graphqlClient(url);
  const admin = await client.signIn('john_doe');
  const used = new Set();
  let requests = 0;

  async function ask(kind, field, token) {
    const name = /\w+/.exec(field)[0];
    const response = await client.request(`${kind} { ${field} }`, { token });
    requests++;
    if (response.errors) throw new Error(`${codesOf(response).join()}: ${response.errors[0].message}`);
    used.add(name);
    return response.data[name];
  }
  const mutate = (field, token = admin) => ask('mutation', field, token);
  const query = (field, token = '') => ask('query', field, token);

  const thread = (await mutate('createArticle(input: { headline: "Thread", content: "Text" }) { id }')).id;
  const caused = { latestPlanet: [], articlePublished: [], commentAdded: [] };
  const subscribers = [];
  for (const transport of Object.values(transports))
    for (const field of [
      'latestPlanet',
      'articlePublished(tag: "kept")',
      `commentAdded(articleId: "${thread}")`,
    ])
      subscribers.push(stack.use(await follow(transport, url, field)));

  const session = '{ token refreshToken user { id } }';
  async function account() {
    const name = `u${randomUUID().slice(0, 8)}`;
    const email = `${name}@example.com`;
    const signIn = (password) =>
      mutate(`signIn(data: { username: "${name}", password: "${password}" }) ${session}`, '');
    const first = await mutate(
      `signUp(data: { username: "${name}", email: "${email}", password: "password 1" }) ${session}`,
      '',
    );
    await mutate('requestEmailVerification', first.token);
    await mutate(`verifyEmail(token: "${await takeMailedToken(mailFolder, email, 'Confirm')}")`, '');
    await mutate(`requestPasswordReset(email: "${email}")`, '');
    await mutate(
      `resetPassword(token: "${await takeMailedToken(mailFolder, email, 'Reset')}", newPassword: "password 2")`,
      '',
    );
    const { refreshToken } = await signIn('password 2');
    const refreshed = await mutate(`refreshSession(refreshToken: "${refreshToken}") ${session}`, '');
    await mutate(
      `updateProfile(input: { name: "Ann", email: "new.${email}" }) { name email }`,
      refreshed.token,
    );
    await mutate('endOtherSessions', refreshed.token);
    const changed = await mutate(
      `changePassword(currentPassword: "password 2", newPassword: "password 3") ${session}`,
      refreshed.token,
    );
    const [{ id }] = await query('mySessions { id }', changed.token);
    await mutate(`endSession(id: "${id}")`, changed.token);
    await mutate(`signOut(refreshToken: "${(await signIn('password 3')).refreshToken}")`, '');
    for (const role of ['ADMIN', 'USER'])
      await mutate(`setUserRole(id: "${first.user.id}", role: ${role}) { role }`);
    await mutate(`deleteUser(id: "${first.user.id}")`);
  }

  // What a subscriber is shown must still be there, so each round deletes only what the subscribers have seen.
  async function seen(name, id) {
    caused[name].push(id);
    const own = subscribers.filter((each) => each.name === name);
    await vi
      .waitUntil(() => own.every(({ ids }) => ids().includes(id)), { timeout: 30_000, interval: 20 })
      .catch(() => Promise.reject(new Error(`An event of ${name} was lost`)));
  }

  async function catalogue() {
    const name = randomUUID();
    const { id } = await mutate(
      `createPlanet(name: "${name}", type: GAS_GIANT, details: { meanRadius: 1, mass: { number: 1, tenPower: 1 } }) { id }`,
    );
    await mutate(`updatePlanet(id: ${id}, input: { type: ICE_GIANT }) { type }`);
    const moon = await mutate(`createSatellite(input: { name: "a ${name}", planetId: ${id} }) { id }`);
    await mutate(`createSatellites(inputs: [{ name: "b ${name}", planetId: ${id} }]) { id planet { name } }`);
    await mutate(`updateSatellite(id: ${moon.id}, input: { lifeExists: OPEN_QUESTION }) { id }`);
    await mutate(`deleteSatellite(id: ${moon.id})`);
    await seen('latestPlanet', id);
    await mutate(`deletePlanet(id: ${id})`);
  }

  async function writing() {
    const { id } = await mutate(
      'createArticle(input: { headline: "H", content: "C", tags: ["kept"], planetIds: [3], draft: true }) { id }',
    );
    await mutate(`updateArticle(id: "${id}", input: { content: "More" }) { version }`);
    await mutate(`publishArticle(id: "${id}") { publishedAt }`);
    for (const vote of ['voteArticle', 'unvoteArticle']) await mutate(`${vote}(id: "${id}") { id }`);
    await mutate(`createComment(input: { articleId: "${id}", content: "Goes with its article" }) { id }`);
    const comment = await mutate(`createComment(input: { articleId: "${thread}", content: "First" }) { id }`);
    await mutate(`updateComment(id: "${comment.id}", content: "Second") { content author { name } }`);
    await Promise.all([seen('articlePublished', id), seen('commentAdded', comment.id)]);
    await mutate(`deleteComment(id: "${comment.id}")`);
    await mutate(`deleteArticle(id: "${id}")`);
  }

  async function reading() {
    await query('planet(id: 3) { name satellites { name } }');
    await query(`article(id: "${thread}") { headline author { name } }`, admin);
    await sleep(20);
  }

  const stories = [account, catalogue, writing, reading];
  const attempt = (story) =>
    story().then(
      () => [],
      (error) => [`${story.name}: ${error.message} ${error.cause ?? ''}`],
    );

  /** Keeps every story going, for ten minutes at most. */
  function start() {
    const [failures, rounds] = [[], stories.map(() => 0)];
    let deadline = Date.now() + 600_000;
    const running = stories.map(async (story, index) => {
      for (; Date.now() < deadline; rounds[index]++) failures.push(...(await attempt(story)));
    });
    stack.defer(() => (deadline = 0));
    return {
      /** Resolves when each story has been told from its start to its end once more. */
      wholeRound() {
        const before = [...rounds];
        return vi.waitUntil(() => rounds.every((count, index) => count >= before[index] + 2), 120_000);
      },
      async stop() {
        deadline = 0;
        await Promise.all(running);
        return failures;
      },
    };
  }

  return Object.assign(stack, {
    start,
    once: async () => (await Promise.all(stories.map(attempt))).flat(),
    used: () => [...used, ...subscribers.map(({ name }) => name)],
    requests: () => requests,
    subscribers,
    caused,
  });
}
