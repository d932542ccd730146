create table accounts (id integer primary key, balance integer not null default 100, version integer not null default 1, opens_at timestamptz);
create index on accounts (opens_at);
insert into accounts (id) select generate_series(1, 20);

create table notes (text text);
create view rich as select * from accounts where balance > 100;
create function note_count() returns bigint language sql stable as 'select count(*) from notes';
