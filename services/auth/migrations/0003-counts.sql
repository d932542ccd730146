-- The sum of these rows is the number of users. Writers only add rows, so none waits for another, and a job folds them.
create table user_counts (count bigint not null);
alter table user_counts replica identity full;

create function count_users() returns trigger language plpgsql security definer set search_path from current as $$
begin
  if tg_op = 'TRUNCATE' then
    truncate user_counts;
  else
    insert into user_counts select count(*) * case tg_op when 'INSERT' then 1 else -1 end from changed having count(*) > 0;
  end if;
  return null;
end $$;

create trigger count_inserted after insert on users referencing new table as changed execute function count_users();
create trigger count_deleted after delete on users referencing old table as changed execute function count_users();
create trigger count_truncated after truncate on users execute function count_users();
alter table users enable always trigger count_inserted, enable always trigger count_deleted, enable always trigger count_truncated;

insert into user_counts select count(*) from users;
