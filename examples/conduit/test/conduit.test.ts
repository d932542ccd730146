import { afterAll, describe, expect, test } from 'vitest';
import { password, startConduit } from './conduit.ts';

const { origin, rest, signUp, write, cacheMisses, graphql, stop } = await startConduit();
afterAll(() => stop());

const refusal = (status, text) => ({ status, body: { errors: { body: [expect.stringMatching(text)] } } });
const slugsAt = async (path, token?) =>
  (await rest(`GET ${path}`, token)).body.articles.map(({ slug }) => slug);

describe('accounts', () => {
  test('a sign-up is refused for a taken name, a short password or a missing field', async () => {
    const { username } = await signUp();
    const signUpAs = (user) => rest('POST /users', undefined, { user: { email: 'a@example.com', ...user } });
    expect(await signUpAs({ username, password })).toEqual(refusal(422, /taken|already/));
    expect(await signUpAs({ username: 'new', password: 'short' })).toEqual(refusal(422, /password/));
    expect(await signUpAs({ password })).toEqual(refusal(422, /^username: /));
  });

  test('a wrong password, a bad token and no token are each a 401 with no body', async () => {
    const { email } = await signUp();
    const user = { email, password: 'not the password' };
    expect(await rest('POST /users/login', undefined, { user })).toEqual({ status: 401, body: '' });
    expect(await rest('GET /user', 'a.b.c')).toEqual({ status: 401, body: '' });
    expect(await rest('POST /articles', undefined, {})).toEqual({ status: 401, body: '' });
    expect(await rest('GET /articles/feed')).toEqual({ status: 401, body: '' });
  });

  test('one update changes the account and the profile, and a refused one changes neither', async () => {
    const [{ token }, other] = [await signUp(), await signUp()];
    const user = {
      username: 'Renamed',
      email: 'renamed@example.com',
      bio: 'Hi',
      image: 'https://example.com/a',
    };
    expect((await rest('PUT /user', token, { user })).body).toEqual({ user: { ...user, token } });
    for (const refused of [
      { username: other.username, bio: 'Lost' },
      { username: 'Lost', bio: 'x'.repeat(2001) },
      { bio: 'Lost', password: 'another password', currentPassword: 'wrong one' },
      {},
    ]) {
      expect((await rest('PUT /user', token, { user: refused })).status).toBeGreaterThan(400);
      expect((await rest('GET /user', token)).body).toEqual({ user: { ...user, token } });
    }
  });

  test("a form's blank and null fields are taken as its user meant them", async () => {
    const { token } = await signUp();
    await rest('PUT /user', token, { user: { bio: 'Hi', image: 'a.png' } });
    const user = { image: null, password: '', currentPassword: '' };
    expect((await rest('PUT /user', token, { user })).body.user).toMatchObject({ bio: 'Hi', image: '' });
    for (const tagList of [[''], null])
      expect(await write({ token }, { description: '', tagList })).toMatchObject({
        description: '',
        tagList: [],
      });
  });

  test('a token alone cannot change the password', async () => {
    const { token, email } = await signUp();
    const change = (user) => rest('PUT /user', token, { user: { password: 'another password', ...user } });
    expect(await change({})).toEqual(refusal(422, /currentPassword/));
    const changed = await change({ currentPassword: password });
    expect((await rest('GET /user', changed.body.user.token)).status).toBe(200);
    const signIn = (given) => rest('POST /users/login', undefined, { user: { email, password: given } });
    expect([(await signIn(password)).status, (await signIn('another password')).status]).toEqual([401, 200]);
  });
});

describe('articles', () => {
  test('lists are filtered by tag, author and fan, newest first', async () => {
    const [ann, bob] = [await signUp(), await signUp()];
    const tag = ann.username;
    const first = await write(ann, { tagList: [tag, 'a', 'a'] });
    const [second, third] = [await write(ann), await write(bob, { tagList: [tag] })];
    expect(first.tagList).toEqual(['a', tag]);
    for (const { slug } of [first, third]) await rest(`POST /articles/${slug}/favorite`, bob.token);

    expect(await slugsAt(`/articles?tag=${tag}`)).toEqual([third.slug, first.slug]);
    expect(await slugsAt(`/articles?author=${ann.username}`)).toEqual([second.slug, first.slug]);
    expect(await slugsAt(`/articles?favorited=${bob.username}`)).toEqual([third.slug, first.slug]);
    expect(await slugsAt(`/articles?favorited=${bob.username}&author=${ann.username}`)).toEqual([first.slug]);
    expect((await rest(`GET /articles?tag=${tag}&offset=1&limit=1000`)).body).toMatchObject({
      articles: [{ slug: first.slug, favorited: false, favoritesCount: 1 }],
      articlesCount: 2,
    });
    for (const filter of ['author=nobody', 'favorited=nobody', 'tag=%00', 'author=%00'])
      expect((await rest(`GET /articles?${filter}`)).body).toEqual({ articles: [], articlesCount: 0 });
    expect(await rest('GET /articles?limit=0')).toEqual(refusal(422, /limit/));
  });

  test('the feed has the articles of those whom the caller follows, and is theirs alone', async () => {
    const [ann, bob] = [await signUp(), await signUp()];
    const { slug } = await write(ann);
    expect(await slugsAt('/articles/feed', bob.token)).toEqual([]);
    await rest(`POST /profiles/${ann.username}/follow`, bob.token);
    expect((await rest('GET /articles/feed', bob.token)).body.articles).toMatchObject([
      { slug, author: { username: ann.username, following: true } },
    ]);
    const peek = `{ userByUsername(username: "${bob.username}") { feed { total } } }`;
    expect((await graphql.error(peek, { token: ann.token })).extensions.code).toBe('FORBIDDEN');
    await rest(`DELETE /profiles/${ann.username}/follow`, bob.token);
    expect(await slugsAt('/articles/feed', bob.token)).toEqual([]);
  });

  test('only its author changes an article or deletes a comment', async () => {
    const [ann, bob] = [await signUp(), await signUp()];
    const [path, elsewhere] = [
      `/articles/${(await write(ann)).slug}`,
      `/articles/${(await write(bob)).slug}`,
    ];
    const { id } = (await rest(`POST ${path}/comments`, bob.token, { comment: { body: 'No.' } })).body
      .comment;
    expect((await rest(`PUT ${path}`, bob.token, { article: { body: 'Mine' } })).status).toBe(403);
    expect((await rest(`DELETE ${path}`, bob.token)).status).toBe(403);
    expect((await rest(`DELETE ${path}/comments/${id}`, ann.token)).status).toBe(403);
    expect((await rest(`DELETE ${elsewhere}/comments/${id}`, bob.token)).status).toBe(404);
    expect((await rest(`GET ${path}/comments`)).body.comments).toMatchObject([{ id, body: 'No.' }]);

    const { article } = (await rest(`PUT ${path}`, ann.token, { article: { title: 'Été à Paris!' } })).body;
    expect(article).toMatchObject({
      title: 'Été à Paris!',
      body: 'Believe.',
      slug: expect.stringMatching(/paris-\d+$/),
    });
    expect((await rest(`GET /articles/${encodeURIComponent(article.slug)}`)).body).toEqual({ article });
  });

  test.each([
    'GET /articles/none',
    'GET /articles/%00',
    'GET /articles/none/comments',
    'DELETE /articles/none',
    'POST /articles/none/favorite',
    'GET /profiles/nobody',
    'POST /profiles/nobody/follow',
    'GET /avatars/none',
  ])('%s is a 404', async (line) => {
    expect(await rest(line, (await signUp()).token)).toEqual(refusal(404, /./));
  });

  test('anonymous reads come from the cache, and see a write at once', async () => {
    const ann = await signUp();
    const { slug } = await write(ann, { tagList: ['cached'] });
    await rest(`POST /articles/${slug}/comments`, ann.token, { comment: { body: 'First' } });
    await rest(`POST /articles/${slug}/favorite`, ann.token);
    const [author, fan] = [`author=${ann.username}`, `favorited=${ann.username}`];
    const lists = ['', '?tag=cached', `?${author}`, `?${fan}`, `?${fan}&${author}`];
    const paths = [...lists, `/${slug}`, `/${slug}/comments`].map((end) => `/articles${end}`);
    async function readAll() {
      for (const path of [...paths, '/tags', `/profiles/${ann.username}`])
        expect((await rest(`GET ${path}`)).status).toBe(200);
    }
    // What the first round stores is dropped when the gateway learns of the writes above.
    await readAll();
    await readAll();
    const before = await cacheMisses();
    await readAll();
    expect([before > 0, await cacheMisses()]).toEqual([true, before]);

    await rest('PUT /user', ann.token, { user: { bio: 'Fresh' } });
    expect((await rest(`GET /articles/${slug}`)).body.article.author.bio).toBe('Fresh');
  });

  test('a list by fan and by author sees the author renamed', async () => {
    const [ann, fan] = [await signUp(), await signUp()];
    await rest(`POST /articles/${(await write(ann)).slug}/favorite`, fan.token);
    const count = async () =>
      (await rest(`GET /articles?favorited=${fan.username}&author=${ann.username}`)).body.articlesCount;
    expect([await count(), await count(), await count()]).toEqual([1, 1, 1]);
    await rest('PUT /user', ann.token, { user: { username: `${ann.username}x` } });
    expect(await count()).toBe(0);
  });

  test("a deleted account's articles go with it", async () => {
    const { token } = await signUp();
    const { slug } = await write({ token });
    const { me } = await graphql.data('{ me { id } }', { token });
    await graphql.data(`mutation { deleteUser(id: "${me.id}", currentPassword: "${password}") }`, { token });
    await expect
      .poll(async () => (await rest(`GET /articles/${slug}`)).status, { timeout: 10_000 })
      .toBe(404);
  });
});

describe('avatars', () => {
  const setAvatar = 'mutation ($file: Upload!) { setAvatar(file: $file) { image } }';
  const gif = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAA=', 'base64');

  test('one is served with the type of its bytes, whatever the client claimed', async () => {
    const { token } = await signUp();
    const file = new File([gif], 'page.html', { type: 'text/html' });
    await graphql.data(setAvatar, { token, variables: { file } });
    const response = await fetch(origin + (await rest('GET /user', token)).body.user.image);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'image/gif',
      'x-content-type-options': 'nosniff',
    });
    expect(Buffer.from(await response.arrayBuffer())).toEqual(gif);

    const { image } = (await rest('PUT /user', token, { user: { bio: 'Same' } })).body.user;
    const statusAfter = (user) =>
      rest('PUT /user', token, { user }).then(async () => (await fetch(origin + image)).status);
    expect([await statusAfter({ image }), await statusAfter({ image: '' })]).toEqual([200, 404]);
  });

  test.each([
    ['SVG', ['<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>']],
    ['over 1 MB', [gif, Buffer.alloc(2 ** 20)]],
  ])('one that is %s is refused', async (_, parts) => {
    const { token } = await signUp();
    const file = new File(parts, 'a.png', { type: 'image/png' });
    expect((await graphql.error(setAvatar, { token, variables: { file } })).extensions.code).toBe(
      'BAD_USER_INPUT',
    );
    expect((await rest('GET /user', token)).body.user.image).toBe('');
  });
});
