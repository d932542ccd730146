create table prices (id integer primary key, price integer not null);
insert into prices values (1, 5);
