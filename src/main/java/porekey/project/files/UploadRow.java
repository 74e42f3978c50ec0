package porekey.project.files;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import porekey.intake.Fingerprint;

@Entity
@Table(name = "upload")
class UploadRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long projectId;
    String sha256;
    long size;
    long lines;
    long outline;

    Upload toUpload() {
        return new Upload(id, new Fingerprint(sha256, size, lines, outline));
    }
}
