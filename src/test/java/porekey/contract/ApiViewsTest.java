package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ApiViewsTest {
    /** A client that was generated from the document fails on a null that it was not told of. */
    @Test
    void declaresEveryNullOfAView() {
        var undeclared = new ArrayList<String>();
        for (JavaClass type : new ClassFileImporter().importPackages("porekey.api")) {
            if (type.isRecord() && type.getName().contains("View")) {
                for (RecordComponent field : type.reflect().getRecordComponents()) {
                    Schema schema = field.getAccessor().getAnnotation(Schema.class);
                    if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)
                            != (schema != null && schema.nullable())) {
                        undeclared.add(type.getSimpleName() + "." + field.getName());
                    }
                }
            }
        }

        assertThat(undeclared).isEmpty();
    }
}
