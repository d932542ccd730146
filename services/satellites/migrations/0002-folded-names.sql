-- The service fills these in batches. See foldedColumn in the kit.
alter table satellites add column name_fold text collate "C", add column name_folded_from text;

create index satellites_by_name on satellites (name_fold);
create index satellites_to_fold on satellites (id) where name_folded_from is distinct from name;
