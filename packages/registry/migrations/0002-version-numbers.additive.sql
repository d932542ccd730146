-- The highest number that may have been given out. The kit moves it on after a failover, as it does every sequence.
create sequence version_numbers as integer minvalue 0;
select setval('version_numbers', coalesce(max(version), 0)) from versions;
