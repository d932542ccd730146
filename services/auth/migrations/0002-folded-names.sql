-- The service fills these in batches. See foldedColumn in the kit.
alter table users
  add column username_fold text collate "C", add column username_folded_from text,
  add column name_fold text collate "C", add column name_folded_from text,
  add column email_fold text collate "C", add column email_folded_from text;

create index users_by_username on users (username_fold);
create index users_in_order on users ((coalesce(username_fold, username_key)), id);
create index users_by_email on users (email_fold);
create index users_to_fold_username on users (id) where username_folded_from is distinct from username;
create index users_to_fold_name on users (id) where name_folded_from is distinct from name;
create index users_to_fold_email on users (id) where email_folded_from is distinct from email;

create index sign_in_attempts_by_expiry on sign_in_attempts (expires_at);
