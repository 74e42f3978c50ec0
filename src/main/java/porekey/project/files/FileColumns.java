package porekey.project.files;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import porekey.layout.Placement;

/** A {@link StoredFile} as columns, for the files of a project and those of a run. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class FileColumns extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    @Enumerated(EnumType.STRING)
    StoredFile.Kind kind;

    String path;
    String name;

    @ManyToOne(optional = false)
    UploadRow upload;

    @Nullable
    String encoding;

    boolean laterWins;
    Instant uploadedAt;
    String uploadedBy;
    String catalog;

    @Nullable
    String language;

    String output;

    /** Saves this row with the file's values and an id of its own. */
    public void persistAs(StoredFile file) {
        kind = file.kind();
        path = file.path();
        name = file.name();
        upload =
                UploadRow.getEntityManager().find(UploadRow.class, file.upload().id());
        encoding = file.encoding();
        laterWins = file.laterWins();
        uploadedAt = file.uploadedAt();
        uploadedBy = file.uploadedBy();
        catalog = file.placement().catalog();
        language = file.placement().language();
        output = file.placement().output();
        persist();
    }

    public StoredFile toFile() {
        return new StoredFile(
                id,
                kind,
                path,
                name,
                upload.toUpload(),
                encoding,
                laterWins,
                uploadedAt,
                uploadedBy,
                new Placement(catalog, language, output));
    }
}
