package porekey.history.record;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.history.Comparison;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.StringLink;
import porekey.match.Link;
import porekey.match.Matching;

/** Links a template to the build before it, and to the strings that have left. */
public final class BuildLinker {
    private final History history;
    private final Comparer comparer;
    private final int upload;
    private final List<Matching> matchings = new ArrayList<>();

    public BuildLinker(History history, Comparer comparer, int upload) {
        this.history = history;
        this.comparer = comparer;
        this.upload = upload;
    }

    /** What the matcher was asked, for what it learned. */
    public List<Matching> matchings() {
        return matchings;
    }

    /** A template equal to an earlier one is that build again. */
    public KnownExport link(Export template) {
        KnownExport same = equalBuild(template);
        if (same != null) {
            return same;
        }
        var draft = new ExportDraft(history, template);
        if (upload == 1) {
            IntStream.range(0, template.size()).forEach(item -> draft.assign(item, history.addVersion(-1)));
            return draft.finish(upload, true);
        }
        KnownExport previous = history.export(history.upload(upload - 1).editedBuild());
        var old = new OldSide(
                history,
                previous,
                template,
                comparer.statedKeys(),
                history.versions().size());
        Matching matching = comparer.compare(old.export(), template);
        matchings.add(matching);
        assign(draft, old.entries(), previous.size(), matching.links());
        KnownExport build = draft.finish(upload, true);

        int id = history.comparisons().size();
        var translator = new LinkTranslator(old.entries(), old.export(), id);
        var links = new ArrayList<StringLink>();
        for (int item = 0; item < build.size(); item++) {
            Link link = matching.links().get(item);
            boolean unchanged = LinkTranslator.isSure(link)
                    && old.entries().get(LinkTranslator.best(link)).equals(build.entry(item));
            if (!unchanged && link.verdict() != Link.Verdict.NONE) {
                links.add(translator.translate(build.entry(item), link));
            }
        }
        history.add(new Comparison(id, upload, previous.id(), build.id(), comparer.rules(), links));
        return build;
    }

    /** The same template with other sources for some entries, as the native culture and the others each see it. */
    public KnownExport variant(KnownExport linked, Export template) {
        KnownExport same = equalBuild(template);
        if (same != null) {
            return same;
        }
        var draft = new ExportDraft(history, template);
        for (int item = 0; item < template.size(); item++) {
            KnownEntry twin = linked.entry(item);
            if (twin.unit().sameSource(template.unit(item))) {
                draft.assign(item, twin.version());
            }
        }
        for (int item = 0; item < template.size(); item++) {
            int string = history.stringOf(linked.entry(item).version());
            for (KnownEntry known : draft.version(item) < 0 ? draft.known(item) : List.<KnownEntry>of()) {
                if (history.stringOf(known.version()) == string) {
                    draft.assign(item, known.version());
                }
            }
            if (draft.version(item) < 0) {
                draft.assign(item, history.addVersion(string));
            }
        }
        return draft.finish(upload, true);
    }

    private @Nullable KnownExport equalBuild(Export template) {
        List<KnownExport> exports = history.exports();
        for (int i = exports.size() - 1; i >= 0; i--) {
            if (exports.get(i).isBuild() && exports.get(i).isSpeltAs(template)) {
                return exports.get(i);
            }
        }
        return null;
    }

    /** A string stands once in a build: those that stayed have the first claim, then those that return, then edits. */
    private void assign(ExportDraft draft, List<KnownEntry> old, int stayed, List<Link> links) {
        var strings = new BitSet();
        for (boolean returning : new boolean[] {false, true}) {
            for (int item = 0; item < links.size(); item++) {
                Link link = links.get(item);
                if (LinkTranslator.isSure(link) && (LinkTranslator.best(link) >= stayed) == returning) {
                    int version = old.get(LinkTranslator.best(link)).version();
                    if (!strings.get(history.stringOf(version)) && draft.assign(item, version)) {
                        strings.set(history.stringOf(version));
                    }
                }
            }
        }
        for (int item = 0; item < links.size(); item++) {
            if (draft.version(item) < 0) {
                Link link = links.get(item);
                int string = LinkTranslator.isClearEdit(link)
                        ? history.stringOf(old.get(LinkTranslator.best(link)).version())
                        : -1;
                int version = history.addVersion(string < 0 || strings.get(string) ? -1 : string);
                strings.set(history.stringOf(version));
                draft.assign(item, version);
            }
        }
    }
}
