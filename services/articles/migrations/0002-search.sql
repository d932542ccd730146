-- The service fills these in batches, and writes headline_key and words anew as it does.
alter table articles
  -- The words of the headline and the content, folded, with a space around each. Phrases are checked against it.
  add column plain_text text,
  -- For each of the tags, its collation key, or '' if an earlier one has the same.
  add column tag_keys text[],
  -- The version that all these were made from.
  add column indexed_version integer;

create index articles_by_tag_key on articles using gin (tag_keys);
create index articles_to_index on articles (id) where indexed_version is distinct from version;
