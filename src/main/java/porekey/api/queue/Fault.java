package porekey.api.queue;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import porekey.check.Finding;

@Schema(description = "What a check found in one translation.")
public record Fault(String code, String message) {
    static List<Fault> of(List<Finding> findings) {
        return findings.stream()
                .map(each -> new Fault(each.code(), each.message()))
                .toList();
    }
}
