-- The service fills these in batches. See foldedColumn in the kit.
alter table planets add column name_fold text collate "C", add column name_folded_from text;

create index planets_by_name on planets (name_fold);
create index planets_to_fold on planets (id) where name_folded_from is distinct from name;
