-- The sum of these rows is the number of comments. Writers only add rows, so none waits for another, and a job folds them.
create table comment_counts (count bigint not null);
alter table comment_counts replica identity full;

create function count_comments() returns trigger language plpgsql security definer set search_path from current as $$
begin
  if tg_op = 'TRUNCATE' then
    truncate comment_counts;
  else
    insert into comment_counts select count(*) * case tg_op when 'INSERT' then 1 else -1 end from changed having count(*) > 0;
  end if;
  return null;
end $$;

create trigger count_inserted after insert on comments referencing new table as changed execute function count_comments();
create trigger count_deleted after delete on comments referencing old table as changed execute function count_comments();
create trigger count_truncated after truncate on comments execute function count_comments();
alter table comments enable always trigger count_inserted, enable always trigger count_deleted, enable always trigger count_truncated;

insert into comment_counts select count(*) from comments;
