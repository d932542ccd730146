create table posts (
  id integer primary key,
  parent_id integer,
  author_id integer,
  title text not null default 'Untitled',
  votes integer not null default 0,
  due timestamptz,
  score integer generated always as (votes * 2) virtual,
  mirror integer generated always as (id + 100) virtual
);
create index on posts (parent_id);
create index on posts (due);
create table authors (id integer primary key, name text not null default 'Anon');

insert into authors (id) select generate_series(1, 3);
insert into posts (id, author_id) select id, 1 + id % 3 from generate_series(1, 20) as id;
