package porekey.rekey.portable;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;

/** Decisions as JSON: one alone, for storing, or a project's in the file that {@code rekey --decisions} reads. */
public final class DecisionJson {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .build();

    record File(int format, @Nullable List<PortableDecision> decisions) {}

    private DecisionJson() {}

    public static String write(PortableDecision decision) {
        try {
            return JSON.writeValueAsString(decision);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static PortableDecision read(String json) {
        try {
            return JSON.readValue(json, PortableDecision.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes the decisions oldest first, and leaves the stream open. */
    public static void writeFile(List<PortableDecision> decisions, OutputStream out) throws IOException {
        var layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        JSON.writer(layout).writeValue(out, new File(FORMAT, decisions));
        out.write('\n');
    }

    /** Throws a {@link Refusal} if the bytes are no decisions file. */
    public static List<PortableDecision> readFile(String name, byte[] bytes) {
        String remedy = " Fetch it again with 'porekey pull --decisions'.";
        try {
            File file = JSON.readValue(bytes, File.class);
            if (file == null
                    || file.format() != FORMAT
                    || file.decisions() == null
                    || file.decisions().contains(null)) {
                throw new Refusal(
                        "bad-decisions", name, 0, "this is no decisions file of format " + FORMAT + "." + remedy);
            }
            return file.decisions();
        } catch (IOException e) {
            JsonLocation where = e instanceof JsonProcessingException fault ? fault.getLocation() : null;
            int line = where == null ? 0 : Math.max(0, where.getLineNr());
            throw new Refusal("bad-decisions", name, line, "the decisions are damaged or incomplete here." + remedy);
        }
    }
}
