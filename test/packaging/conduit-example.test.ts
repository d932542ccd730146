import { cpSync, globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { freePorts, spawnCli, tempDir } from '@orrery/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { clientOf, generatedClient } from '../endpoints/clients.ts';
import { slow } from './project.ts';
import { copyTracked, PATH, tarball, userIn } from './user.ts';

/** RealWorld's `openapi.yml`, which is not part of this repository. */
const documentFile = process.env.ORRERY_TEST_CONDUIT_DOCUMENT;
const { cwd, run, read } = userIn(await tempDir());
let code;

beforeAll(async () => {
  await copyTracked('examples/conduit', cwd);
  code = globSync('**/*.{ts,graphql,sql}', { cwd }).filter((file) => !/^test\/|generated\//.test(file));
  cpSync(tarball, join(cwd, basename(tarball)));
  await run('npm', 'install', '--ignore-scripts');
}, slow);

test('it has at most 700 lines of code, blank ones included', () => {
  expect(code).toContain('services/articles/schema.graphql');
  expect(code.map(read).join('').split('\n').length - 1).toBeLessThanOrEqual(700);
});

test('it passes its checks with only the packed package', { timeout: slow }, async () => {
  expect((await run('npm', 'run', 'generate')).match(/(Wrote|Updated) .*/g)).toEqual([
    'Wrote infra/supergraph.graphql',
  ]);
  await run('npm', 'run', 'typecheck');
  expect(await run('npm', 'test')).toMatch(/Test Files +1 passed/);
});

async function npmStart() {
  const port = await freePorts();
  const started = await spawnCli(['start', '--', '--port', String(port)], {
    command: ['npm'],
    cwd,
    env: { PATH },
  });
  onTestFinished(() => started.stop());
  await started.waitUntil(() => started.output().includes('Orrery is ready'));
  return `http://localhost:${port}`;
}

test.skipIf(!documentFile)(
  "it serves every operation of RealWorld's document",
  { timeout: slow },
  async () => {
    const origin = await npmStart();
    const definition = parse(readFileSync(documentFile, 'utf8'));
    const { api, unused } = await clientOf(definition, `${origin}/api`, { isExact: true });
    const own = await generatedClient(origin);
    expect([...own.unused].toSorted()).toEqual([...unused, 'GetAvatar'].toSorted());

    const answer = async (status, response) => {
      expect(await response).toMatchObject({ status });
      return (await response).data;
    };
    async function signUp(username) {
      const user = { username, email: `${username}@example.com`, password: 'a long password' };
      await answer(201, api.CreateUser(null, { user }));
      await answer(422, api.CreateUser(null, { user }));
      const { token } = (await answer(200, api.Login(null, { user }))).user;
      return { headers: { authorization: `Token ${token}` } };
    }
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    await answer(401, api.Login(null, { user: { email: 'ann@example.com', password: 'a wrong password' } }));
    await answer(200, api.UpdateCurrentUser(null, { user: { bio: 'Writer' } }, ann));
    expect((await answer(200, api.GetCurrentUser(null, null, ann))).user.bio).toBe('Writer');

    const draft = { title: 'Dragons', description: 'How to', body: 'Believe', tagList: ['b', 'a'] };
    const { slug } = (await answer(201, api.CreateArticle(null, { article: draft }, ann))).article;
    await answer(200, api.UpdateArticle(slug, { article: { body: 'Two hands' } }, ann));
    expect((await answer(200, api.GetArticle(slug))).article).toMatchObject({
      title: 'Dragons',
      body: 'Two hands',
    });
    expect(await answer(200, api.GetTags())).toEqual({ tags: ['a', 'b'] });

    expect((await answer(200, api.FollowUserByUsername('ann', null, bob))).profile.following).toBe(true);
    expect((await answer(200, api.GetProfileByUsername('ann'))).profile.following).toBe(false);
    expect((await answer(200, api.CreateArticleFavorite(slug, null, bob))).article.favoritesCount).toBe(1);
    expect(await answer(200, api.GetArticlesFeed(null, null, bob))).toMatchObject({
      articles: [{ slug, favorited: true, author: { bio: 'Writer', following: true } }],
      articlesCount: 1,
    });
    expect((await answer(200, api.GetArticles({ favorited: 'bob', tag: 'a' }))).articlesCount).toBe(1);
    expect((await answer(200, api.DeleteArticleFavorite(slug, null, bob))).article.favorited).toBe(false);
    expect((await answer(200, api.UnfollowUserByUsername('ann', null, bob))).profile.following).toBe(false);

    const { comment } = await answer(
      200,
      api.CreateArticleComment(slug, { comment: { body: 'Thanks' } }, bob),
    );
    expect(await answer(200, api.GetArticleComments(slug))).toEqual({ comments: [comment] });

    // Each operation refuses what the document does not allow, in the way that the document says.
    const given = { slug, username: 'ann', id: comment.id };
    for (const methods of Object.values(definition.paths))
      for (const { operationId, security, requestBody, parameters = [] } of Object.values<any>(methods)) {
        const inPath = parameters.filter((each) => each.in === 'path').map(({ name }) => [name, given[name]]);
        const send = (...rest) => api[operationId](Object.fromEntries(inPath), ...rest);
        expect(own.needingToken.includes(operationId), operationId).toBe(!!security);
        if (security) await answer(401, send(requestBody && {}));
        if (requestBody) await answer(422, send({}, ann));
      }

    await answer(204, api.DeleteArticleComment({ slug, id: comment.id }, null, bob));
    await answer(204, api.DeleteArticle(slug, null, ann));
    expect(await answer(200, api.GetArticles())).toEqual({ articles: [], articlesCount: 0 });
    expect([...unused]).toEqual([]);
  },
);
