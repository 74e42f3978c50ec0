package porekey.match.signal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import porekey.match.Setting;

/** The list of signals. Rule sets, the rules page and the evidence of each candidate follow from it. */
public final class Signals {
    private record Listed(Setting weight, Function<Learned, Signal> make) {}

    /** All that judge an entry's context, in the order in which evidence is shown. A new signal is one more line. */
    private static final List<Listed> CONTEXT = List.of(
            new Listed(KeySignal.WEIGHT, KeySignal::new),
            new Listed(LocationSignal.WEIGHT, Learned::location),
            new Listed(LineSignal.WEIGHT, Learned::line),
            new Listed(CommentSignal.WEIGHT, CommentSignal::new),
            new Listed(NeighbourSignal.WEIGHT, Learned::neighbours),
            new Listed(PlaceholderSignal.WEIGHT, PlaceholderSignal::new));

    private Signals() {}

    /** The source's first. */
    public static List<Setting> weights() {
        return Stream.concat(Stream.of(SourceSignal.WEIGHT), CONTEXT.stream().map(Listed::weight))
                .toList();
    }

    static Signal[] ofContext(Learned learned) {
        return CONTEXT.parallelStream()
                .map(listed -> listed.make().apply(learned))
                .toArray(Signal[]::new);
    }
}
