package porekey.api.queue;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import porekey.check.Finding;

@Schema(name = "Fault", description = "What a check found in one translation.")
public record TextFindingView(String code, String message) {
    static List<TextFindingView> of(List<Finding> findings) {
        return findings.stream()
                .map(each -> new TextFindingView(each.code(), each.message()))
                .toList();
    }
}
