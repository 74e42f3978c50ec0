package porekey.project.files;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "stored_file")
class StoredFileRow extends FileColumns {
    long projectId;
    long runId;
    boolean replaces;
    boolean inHistory;
}
