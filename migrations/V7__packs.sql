-- What went out to vendors. What came back is in the history, so receipts are worked out and not stored.

create table pack (
    project_id bigint      not null references project on delete cascade,
    number     integer     not null,
    -- The run may be deleted; its upload stays in the history.
    run_id     bigint      not null,
    upload     integer     not null,
    format     text        not null,
    reference  text,
    created_by text        not null,
    created_at timestamptz not null,
    closed_by  text,
    closed_at  timestamptz,
    primary key (project_id, number)
);

create table pack_file (
    project_id     bigint    not null,
    pack           integer   not null,
    name           text      not null,
    output         integer   not null,
    path           text      not null,
    language       text      not null,
    entries        integer[] not null,
    new_words      bigint    not null,
    edited_words   bigint    not null,
    repeated_words bigint    not null,
    content        bytea     not null,
    primary key (project_id, pack, name),
    foreign key (project_id, pack) references pack on delete cascade
);
