package porekey.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.formats.po.Translation;
import porekey.history.DeliveredText;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.Reason;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;

/** What has become of each entry in one file of a pack. It is read from the history, so it is never out of date. */
public record PackReceipt(List<Line> lines) {
    /** Where an entry's translation is. */
    public enum Status {
        BACK,
        /** Not back, and still needed. */
        MISSING,
        /** Not back, but it has been translated in another way, or its source has changed or left. */
        UNNEEDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One entry as it went out.
     *
     * @param text what came back; empty if nothing did
     * @param faults why that text is not ready to ship
     * @param newSource set if the string's source has changed since
     * @param removed whether the string has left the project since
     */
    public record Line(
            KnownEntry sent,
            int string,
            Status status,
            List<String> text,
            List<String> faults,
            @Nullable String newSource,
            boolean removed) {
        public boolean hasChanged() {
            return newSource != null || removed;
        }
    }

    /** {@code upload} is that of the run which the pack was made from. */
    public static PackReceipt of(int pack, int upload, List<Integer> entries, Whereabouts now) {
        return new PackReceipt(entries.stream()
                .map(id -> line(pack, upload, now.history().entry(id), now))
                .toList());
    }

    public List<Line> with(Status status) {
        return lines.stream().filter(line -> line.status() == status).toList();
    }

    public List<Line> failing() {
        return lines.stream().filter(line -> !line.faults().isEmpty()).toList();
    }

    /** Those whose source has changed or left. */
    public List<Line> changed() {
        return lines.stream().filter(Line::hasChanged).toList();
    }

    private static Line line(int pack, int upload, KnownEntry sent, Whereabouts now) {
        History history = now.history();
        List<DeliveredText> since = Stream.iterate(
                        history.output(now.output()).latest(sent.version()), Objects::nonNull, DeliveredText::earlier)
                .filter(text -> text.drop().upload() > upload
                        && history.keeps(text.drop(), history.lastUpload())
                        && isWork(text))
                .toList();
        Translation back = since.stream()
                .filter(text -> text.drop().header().packs().contains(pack))
                .map(DeliveredText::translation)
                .findFirst()
                .orElse(null);
        List<Integer> items = now.items(sent.version());
        FileResult file = now.file();
        boolean needed =
                since.stream().allMatch(text -> text.base() != null && Forms.identical(text.translation(), text.base()))
                        && items.stream()
                                .anyMatch(item -> file == null
                                        || !file.cell(item).outcome().translated());
        KnownEntry successor = items.isEmpty() ? now.successor(sent.version()) : null;
        return new Line(
                sent,
                history.stringOf(sent.version()),
                back != null ? Status.BACK : needed ? Status.MISSING : Status.UNNEEDED,
                back == null ? List.of() : back.forms(),
                back == null ? List.of() : faults(back, file, items),
                successor == null ? null : successor.unit().source(),
                items.isEmpty() && successor == null);
    }

    /** A suggestion that is still flagged, under its old source, is what the pack had. */
    private static boolean isWork(DeliveredText text) {
        return text.offer().worthALook()
                && !(text.translation().fuzzy() && text.translation().previous() != null);
    }

    private static List<String> faults(Translation text, @Nullable FileResult file, List<Integer> items) {
        var faults = new ArrayList<String>();
        if (text.damage() != null) {
            faults.add("is damaged: " + text.damage().cause());
        } else if (text.fuzzy()) {
            faults.add("is flagged as unfinished");
        }
        if (file != null && !items.isEmpty() && text.damage() == null) {
            Cell cell = file.cell(items.get(0));
            // A cell keeps its findings, and most have the text that came back.
            List<Finding> findings = cell.finished() && cell.forms().equals(text.forms())
                    ? cell.findings()
                    : file.check(items.get(0), text.forms());
            findings.forEach(finding -> faults.add(finding.message()));
            if (cell.reason() == Reason.CONFLICT) {
                faults.add("is in conflict with another text");
            }
        }
        return faults;
    }
}
