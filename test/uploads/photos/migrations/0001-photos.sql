create table photos (filename text not null);
