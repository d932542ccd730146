-- Sums of these rows count the articles that have a date, scheduled ones included. Writers only add rows, so none
-- waits for another, and a job folds them.
create table article_counts (count bigint not null);
create table tag_counts (key text collate "C" not null, name text collate "C" not null, count bigint not null);
alter table article_counts replica identity full;
alter table tag_counts replica identity full;

create function count_articles() returns trigger language plpgsql security definer set search_path from current as $$
declare
  sign integer := case tg_op when 'INSERT' then 1 else -1 end;
begin
  if tg_op = 'TRUNCATE' then
    truncate article_counts;
    truncate tag_counts;
    return null;
  end if;
  insert into article_counts select sign * count(*) from changed where published_at is not null having count(*) > 0;
  insert into tag_counts
  select key, name, sign * count(*) from changed, unnest(coalesce(tag_keys, tags), tags) as used (key, name)
  where published_at is not null and key <> '' and name is not null group by 1, 2;
  return null;
end $$;

create function recount_articles() returns trigger language plpgsql security definer set search_path from current as $$
begin
  with changed as (
    select -1 as sign, tags, tag_keys from old_rows where published_at is not null
    union all
    select 1, tags, tag_keys from new_rows where published_at is not null
  ),
  counted as (insert into article_counts select sum(sign) from changed having sum(sign) <> 0)
  insert into tag_counts
  select key, name, sum(sign) from changed, unnest(coalesce(tag_keys, tags), tags) as used (key, name)
  where key <> '' and name is not null group by 1, 2 having sum(sign) <> 0;
  return null;
end $$;

create trigger count_inserted after insert on articles referencing new table as changed execute function count_articles();
create trigger count_deleted after delete on articles referencing old table as changed execute function count_articles();
create trigger count_truncated after truncate on articles execute function count_articles();
create trigger count_updated after update on articles referencing old table as old_rows new table as new_rows
  execute function recount_articles();
alter table articles enable always trigger count_inserted, enable always trigger count_deleted,
  enable always trigger count_truncated, enable always trigger count_updated;

insert into article_counts select count(published_at) from articles;
insert into tag_counts
select key, name, count(*) from articles, unnest(coalesce(tag_keys, tags), tags) as used (key, name)
where published_at is not null and key <> '' and name is not null group by 1, 2;

-- For the cache, which asks whether any has come due.
create index subjects_by_date on subjects (published_at);
