package porekey.run;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import porekey.project.files.FileColumns;

@Entity
@Table(name = "run_file")
public class RunFileRow extends FileColumns {
    public long runId;
}
