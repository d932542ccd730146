-- The roles that a project defines in auth.config.ts, beside USER and ADMIN.
create table project_roles (
  user_id uuid not null references users on delete cascade,
  role text collate "C" not null,
  primary key (user_id, role)
);

-- Losing one counts as a demotion, which lowers the user's older tokens. A deleted user's are ended already.
create function count_lost_role() returns trigger language plpgsql security definer set search_path from current as $$
declare
  losers uuid[] := case tg_op when 'TRUNCATE' then array(select user_id from project_roles) else array[old.user_id] end;
begin
  insert into demotions (user_id) select id from users where id = any(losers)
  on conflict (user_id) do update set times = demotions.times + 1;
  insert into revocations (id, state) select id, role from users where id = any(losers)
  on conflict (id) do update set state = excluded.state, changed_at = default, xid = default
  -- A truncate of users gets here while their rows are still there.
  where revocations.state <> 'deleted';
  return null;
end $$;

create trigger role_removed after delete on project_roles for each row execute function count_lost_role();
create trigger role_replaced after update on project_roles for each row when (old <> new) execute function count_lost_role();
create trigger roles_truncated before truncate on project_roles execute function count_lost_role();
