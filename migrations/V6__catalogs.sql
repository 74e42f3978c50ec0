-- A project has many catalogs. An empty name stands for the one unnamed template, or for a drop that serves every catalog.

alter table entry add catalog text not null default '';

-- A language's files are linked as one export, linked_as. language is what the path or a person stated.
alter table delivery
    add linked_as integer,
    add catalog   text not null default '',
    add language  text;
update delivery set linked_as = export;

-- output is the path of a template's outputs, with {language}.
alter table stored_file
    add catalog  text not null default '',
    add language text,
    add output   text not null default '';

alter table run_file
    add catalog  text not null default '',
    add language text,
    add output   text not null default '';
