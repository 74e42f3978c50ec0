package porekey.web;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.access.Languages;
import porekey.note.OpenNotes;
import porekey.project.Project;
import porekey.queue.Filter;
import porekey.queue.LocationFolders;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;
import porekey.review.BatchContents;
import porekey.run.Run;
import porekey.web.text.OutputLabel;

/** A run that is done, with all that the frame of its pages shows. */
public record OpenRun(
        Project project, Run run, Result result, Languages languages, int queueLength, Supplier<OpenNotes> notes) {

    /** The address of one of its pages. */
    public Address page(String name) {
        return Address.of("/runs/" + run.id() + "/" + name);
    }

    public Address page(String name, Filter filter) {
        return new Address(page(name).path(), filter.parameters());
    }

    /** The address of one entry by itself, outside the queue. */
    public Address entry(int item) {
        return page("review").with("alone", true).with("item", item);
    }

    /** The same, for the languages that a list is narrowed to. A reviewer of other languages gets their own. */
    public Address entry(int item, Address list) {
        Filter filter = Filter.read(list.query()::get);
        return filter.files(result).stream().anyMatch(file -> languages.includes(file.language()))
                ? entry(item).with("file", filter.file()).with("language", filter.language())
                : entry(item);
    }

    /** The address of a string's story. */
    public Address story(int string) {
        return Address.of("/projects/" + project.slug() + "/strings/" + string);
    }

    /** The address of one of its routes in the API, which also serves the pages' downloads. */
    public Address download(String name) {
        return Address.of("/api/v1/runs/" + run.id() + "/" + name);
    }

    public BatchContents contents(long batch) {
        return new BatchContents(result.history(), result.decisionLog(), batch);
    }

    /** The languages that a filter or the reader's limit narrows a decision to; empty if it is for all. */
    public String narrowedTo(Address address) {
        List<FileResult> files = Filter.read(address.query()::get).files(result);
        return files.size() == result.whole().files().size()
                ? ""
                : files.stream().map(file -> OutputLabel.of(file).label()).collect(Collectors.joining(", "));
    }

    public List<OutputLabel> outputs() {
        return result.files().stream().map(OutputLabel::of).toList();
    }

    /** Those that sources can be read in, also where the reader reviews only some. */
    public List<OutputLabel> references() {
        return result.whole().files().stream().map(OutputLabel::of).toList();
    }

    public List<String> folders() {
        return LocationFolders.of(result);
    }

    /** The output that the reader chose to read sources in; until they choose, an English one. */
    public @Nullable FileResult reference(@Nullable String cookie) {
        return result.whole().files().stream()
                .filter(file -> cookie == null
                        ? isEnglish(file.language())
                        : cookie.equals(OutputLabel.of(file).token()))
                .findFirst()
                .orElse(null);
    }

    private static boolean isEnglish(@Nullable String tag) {
        return tag != null && (tag.equals("en") || tag.startsWith("en-"));
    }
}
