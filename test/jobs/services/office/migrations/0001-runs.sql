-- Jobs write down each attempt here, and fail for as long as their name is in the second table.
create table runs (what text not null, attempt integer, at timestamptz not null default clock_timestamp());
create table failing (what text primary key);
