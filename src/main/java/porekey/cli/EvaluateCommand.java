package porekey.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.formats.po.Quote;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.rekey.Evaluation;

/** Lets a user test porekey on their own catalog before trusting it. */
@Command(
        name = "evaluate",
        description = "Hides the keys of two revisions whose keys held, matches them, and says how well that went.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  porekey evaluate march/de.po june/de.po",
            "  porekey evaluate --rules rules.json march/de.po june/Game.pot"
        })
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--rules", paramLabel = "FILE", description = "A rule set to compare with the default.")
    @Nullable
    Path rules;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier revision, with its translations.")
    Path old;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later revision; its translations are not used.")
    Path fresh;

    @Override
    public Integer call() {
        Limits limits = Limits.fromEnvironment();
        var ruleSets = new LinkedHashMap<String, RuleSet>();
        ruleSets.put("default", RuleSet.DEFAULT);
        if (rules != null) {
            ruleSets.put(
                    rules.toString().equals("default") ? "./default" : rules.toString(), RulesFile.read(rules, limits));
        }
        var evaluation = new Evaluation(InputFile.of(old), InputFile.of(fresh), limits);
        new Messages(spec.commandLine().getErr()).warn(evaluation.warnings());

        PrintWriter out = spec.commandLine().getOut();
        var table = new TerminalTable(1, List.of("rules", "carried", "wrong", "pending", "edits found"));
        var wrongLinks = new ArrayList<String>();
        ruleSets.forEach((name, ruleSet) -> {
            Evaluation.Score score = evaluation.score(ruleSet);
            table.add(List.of(
                    name,
                    share(score.carried(), score.unchanged()),
                    String.valueOf(score.wrong().size()),
                    String.valueOf(score.pending()),
                    share(score.suggested(), score.edited())));
            score.wrong().forEach(wrong -> wrongLinks.add(describe(name, wrong)));
        });
        table.print(out);
        out.println();
        out.println(
                wrongLinks.isEmpty()
                        ? "No entry got another's translation."
                        : String.join(System.lineSeparator(), wrongLinks));
        return ExitCode.DONE;
    }

    private static String share(int part, int whole) {
        // Rounded down, so that 100.00% means all.
        return whole == 0
                ? "-"
                : String.format(Locale.ROOT, "%d/%d (%.2f%%)", part, whole, Math.floor(part * 10_000.0 / whole) / 100);
    }

    private static String describe(String ruleSet, Evaluation.Wrong wrong) {
        return "wrong (" + ruleSet + "): " + Quote.of(wrong.entry().key()) + " "
                + Quote.of(wrong.entry().source()) + " got " + describe(wrong.taken()) + " instead of "
                + describe(wrong.own());
    }

    private static String describe(Evaluation.Text offer) {
        return Quote.of(offer.forms()) + " (" + Quote.of(offer.entry().key()) + ", line " + offer.line() + ")";
    }
}
