-- A decision that was undone by itself, while the rest of its batch stayed in force.
create table undone_decision (
    batch_id     bigint      not null,
    position     integer     not null,
    -- The string's versions that it was made for.
    versions     integer[]   not null,
    undone_after integer     not null,
    undone_by    text        not null,
    undone_at    timestamptz not null,
    primary key (batch_id, position),
    foreign key (batch_id, position) references decision on delete cascade
);
