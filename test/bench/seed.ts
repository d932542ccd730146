import { runSql } from '@orrery/testing';

/** The id of the nth user or article, which every service's seed can work out for itself. */
const idOf = (kind, number) => `md5('${kind}' || ${number})::uuid`;

const words =
  "(array['orbit', 'crater', 'ring', 'storm', 'ocean', 'tide', 'plume', 'dune', 'aurora', 'comet'])";

/** At scale 1: 10,000 users, 100,000 articles and 1,000,000 comments, ten on each article. */
export async function seed({ databaseUrl }, scale) {
  const [users, articles, comments] = [10_000, 100_000, 1_000_000].map((count) => count * scale);
  const statements = {
    auth: `
      insert into users (id, username, username_key, name, name_key, email, email_key, role, password_hash)
      select ${idOf('user', 'n')}, 'user' || n, 'user' || n, 'User ' || n, 'user ' || n, n || '@example.com', n || '@example.com',
             'USER', (select password_hash from users limit 1)
      from generate_series(1, ${users}) n`,
    articles: `
      with made as (
        insert into articles (id, author_id, headline, headline_key, content, words, tags, published_at, announced)
        select ${idOf('article', 'n')}, ${idOf('user', `(1 + n::bigint * 7919 % ${users})`)}, headline, lower(headline), content,
               to_tsvector('english', headline || ' ' || content), array[word], '2026-01-01'::timestamptz + n * interval '1 s', true
        from generate_series(1, ${articles}) n,
        lateral (select ${words}[1 + n % 10] as word) w,
        lateral (select 'Notes on the ' || word || ' ' || n as headline, repeat('What the probe saw of the ' || word || '. ', 15) as content) t
        returning id, published_at
      )
      insert into subjects (article_id, planet_id, position, published_at)
      select id, 1 + extract(epoch from published_at)::bigint % 8, 0, published_at from made`,
    comments: `
      insert into comments (article_id, author_id, content, created_at)
      select ${idOf('article', '(1 + n / 10)')}, ${idOf('user', `(1 + n::bigint * 104729 % ${users})`)},
             'Comment ' || n || ', on what the probe saw and what it may mean.', '2026-01-02'::timestamptz + n * interval '1 s'
      from generate_series(0, ${comments} - 1) n`,
  };
  await Promise.all(
    Object.entries(statements).map(async ([service, statement]) => {
      await runSql(databaseUrl(service), statement);
      await runSql(databaseUrl(service), 'vacuum analyze');
    }),
  );
  await runSql(databaseUrl('auth'), 'checkpoint');
  return { users, articles, comments };
}
