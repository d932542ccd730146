create table profiles (user_id uuid primary key, bio text not null default '', image text not null default '');
create table avatars (id uuid primary key, user_id uuid not null unique references profiles on delete cascade,
  type text not null, bytes bytea not null);
create table follows (follower_id uuid, followed_id uuid, primary key (follower_id, followed_id));
create index on follows (followed_id);
