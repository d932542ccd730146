-- It has no primary key. Without this, a publication of all tables would make every update and delete of it fail.
alter table subjects replica identity full;
