-- A project is the history of its strings. docs/schema.md describes these tables.
-- Ids count from 0 within a project, and rows are only ever added. They have no foreign keys, which would make storing
-- a large upload several times as slow; the trigger at the end deletes them with their project.

create table history_upload (
    project_id   bigint      not null references project on delete cascade,
    number       integer     not null,
    run_id       bigint      not null,
    -- Tells the worker that wrote it from one that was given up.
    attempt      integer     not null,
    build        integer     not null,
    edited_build integer     not null,
    language     text,
    rules        text        not null,
    key_map      text        not null,
    sender       text        not null,
    sent_at      timestamptz not null,
    primary key (project_id, number)
);

create table string_version (
    project_id bigint  not null,
    id         integer not null,
    string     integer not null,
    source     text    not null,
    plural     text,
    primary key (project_id, id)
);

-- Lists stand one item a line. The last six columns spell the entry as its file did; msgid is null if it is the source.
create table entry (
    project_id   bigint  not null,
    id           integer not null,
    version      integer not null,
    export       integer not null,
    position     integer not null,
    key          text    not null,
    locations    text,
    notes        text,
    obsolete     boolean not null,
    id_is_key    boolean not null,
    msgctxt      text,
    msgid        text,
    msgid_plural text,
    note_lines   text,
    place_lines  text,
    flags        text,
    primary key (project_id, id)
);

create table export (
    project_id bigint    not null,
    id         integer   not null,
    upload     integer   not null,
    is_build   boolean   not null,
    entries    integer[] not null,
    primary key (project_id, id)
);

create table comparison (
    project_id bigint  not null,
    id         integer not null,
    upload     integer not null,
    old_export integer not null,
    build      integer not null,
    rules      text    not null,
    primary key (project_id, id)
);

-- Twins share their list: twins_of names the version whose link in this comparison has it.
create table string_link (
    project_id bigint    not null,
    comparison integer   not null,
    version    integer   not null,
    verdict    text      not null,
    contenders integer   not null,
    candidates integer[] not null,
    twins      integer[],
    twins_of   integer
);
create index on string_link (project_id, comparison);

create table link_evidence (
    project_id bigint  not null,
    comparison integer not null,
    version    integer not null,
    -- Of the candidate in its link, from 1.
    rank       integer not null,
    position   integer not null,
    points     integer not null,
    signal     text    not null,
    detail     text    not null
);
create index on link_evidence (project_id, comparison);

create table output (
    project_id bigint  not null,
    id         integer not null,
    path       text    not null,
    language   text,
    primary key (project_id, id)
);

create table delivery (
    project_id bigint      not null,
    id         integer     not null,
    upload     integer     not null,
    output     integer     not null,
    export     integer     not null,
    kind       text        not null,
    name       text        not null,
    sha256     text        not null,
    sender     text        not null,
    sent_at    timestamptz not null,
    header     text        not null,
    dialect    text        not null,
    later_wins boolean     not null,
    named_base boolean     not null,
    -- The first upload that goes without it.
    removed_at integer,
    primary key (project_id, id)
);

-- details and base are JSON: all of a translation that is more than one plain text, and the base's text.
create table delivered_text (
    project_id bigint  not null,
    output     integer not null,
    delivery   integer not null,
    entry      integer not null,
    line       integer not null,
    fuzzy      boolean not null,
    as_in_base boolean not null,
    text       text    not null,
    spelling   text,
    details    text,
    base       text,
    question   text
);
create index on delivered_text (project_id, output, delivery);

alter table decision_batch add undone_after integer;
update decision_batch set undone_after = 0 where undone_at is not null;

create table string_decision (
    batch_id       bigint    not null references decision_batch on delete cascade,
    position       integer   not null,
    entry          integer   not null,
    seen           integer   not null,
    first_run      integer   not null,
    action         text      not null,
    reach          text      not null,
    candidate      integer,
    lookalikes     integer[] not null,
    overruled_keys text      not null,
    primary key (batch_id, position)
);

create table decided_text (
    batch_id        bigint  not null,
    position        integer not null,
    output          integer not null,
    corrected       boolean not null,
    saw_own_text    boolean not null,
    fuzzy           boolean not null,
    text            text,
    spelling        text,
    details         text,
    origin_entry    integer,
    origin_delivery integer,
    origin_line     integer,
    -- JSON; null if it is the text itself.
    origin          text,
    notice          text
);
create index on decided_text (batch_id);

create function forget_history() returns trigger language plpgsql as $$
begin
    delete from decided_text where batch_id in (select id from decision_batch where project_id = old.id);
    delete from delivered_text where project_id = old.id;
    delete from delivery where project_id = old.id;
    delete from output where project_id = old.id;
    delete from link_evidence where project_id = old.id;
    delete from string_link where project_id = old.id;
    delete from comparison where project_id = old.id;
    delete from export where project_id = old.id;
    delete from entry where project_id = old.id;
    delete from string_version where project_id = old.id;
    return old;
end $$;
create trigger forget_history before delete on project for each row execute function forget_history();

-- A run that is done and has no outline is from release 1.0. The service records it in the history when it starts,
-- and then deletes its rows in matching and link.
create table run_outline (
    run_id  bigint  primary key references run on delete cascade,
    upload  integer not null,
    outline text    not null
);

alter table run
    add replaces boolean not null default false,
    -- Counts the workers that died with it.
    add deaths   integer not null default 0,
    add counts   text;

alter table stored_file
    -- The run that brought it; 0 if that is not known.
    add run_id     bigint  not null default 0,
    add replaces   boolean not null default false,
    add in_history boolean not null default false;
update stored_file set run_id = run.id from run where run.project_id = stored_file.project_id and run.created_at = uploaded_at;
create index on stored_file (project_id) where not in_history;
create index on stored_file (project_id, kind);
