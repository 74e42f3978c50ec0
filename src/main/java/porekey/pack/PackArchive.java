package porekey.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import porekey.report.Csv;
import porekey.report.SteadyZip;

/** A pack as one ZIP: a file for each language, and the word counts of all. */
public final class PackArchive {
    /** Writes one of the files. */
    public interface Content {
        void write(int index, OutputStream out) throws IOException;
    }

    private PackArchive() {}

    public static void write(List<PackPart> parts, OutputStream out) throws IOException {
        write(
                parts.stream().map(PackPart::file).toList(),
                (index, zip) -> parts.get(index).write(zip),
                out);
    }

    /** Leaves the stream open. After a failure the ZIP has no end, so that no reader takes it for whole. */
    public static void write(List<PackFile> files, Content content, OutputStream out) throws IOException {
        var zip = new SteadyZip(out);
        for (int i = 0; i < files.size(); i++) {
            zip.begin(files.get(i).name());
            content.write(i, zip);
        }
        zip.begin("word-counts.csv");
        var csv = new Csv(zip, "file", "language", "entries", "new_words", "edited_words", "repeated_words");
        for (PackFile file : files) {
            var row = new ArrayList<>(List.of(
                    Csv.text(file.name()),
                    file.language(),
                    String.valueOf(file.entries().size())));
            file.words().asMap().values().forEach(words -> row.add(words.toString()));
            csv.row(row);
        }
        csv.finish();
        zip.close();
    }
}
