package porekey.run;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import porekey.project.FileColumns;

@Entity
@Table(name = "run_file")
class RunFileRow extends FileColumns {
    long runId;
}
