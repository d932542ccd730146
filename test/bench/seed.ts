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
      insert into users (id, username, username_key, name, name_key, email, email_key, role, password_hash,
                         username_fold, username_folded_from, name_fold, name_folded_from, email_fold, email_folded_from)
      select ${idOf('user', 'n')}, username, username, name, lower(name), email, email, 'USER', (select password_hash from users limit 1),
             username, username, lower(name), name, email, email
      from generate_series(1, ${users}) n,
      lateral (select 'user' || n as username, 'User ' || n as name, n || '@example.com' as email) t`,
    articles: `
      with made as (
        insert into articles (id, author_id, headline, headline_key, content, words, tags, published_at, announced,
                              plain_text, tag_keys, indexed_version)
        select ${idOf('article', 'n')}, ${idOf('user', `(1 + n::bigint * 7919 % ${users})`)}, headline, lower(headline), content,
               to_tsvector('english', headline || ' ' || content), array[word], '2026-01-01'::timestamptz + n * interval '1 s', true,
               ' ' || translate(lower(headline || ' ' || content), '.', ''), array[word], 1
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
