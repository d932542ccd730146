-- PostgreSQL does not count the work of unpacking a long tsvector. Left to choose, it reads every article
-- for some searches, or walks the whole index of the order, which takes seconds where this takes milliseconds.
create function articles_with(query tsquery) returns setof uuid
  language sql stable rows 100 set enable_seqscan = off
  as 'select id from articles where words @@ query';
