package porekey.formats.po;

import java.util.ArrayList;
import java.util.List;

/** Finds the rival translations that msgcat, or a merge that was saved by a PO editor, leaves inside one string. */
final class MergeLeftovers {
    private static final String MSGCAT = "#-#-#-#-#";
    private static final String CONFLICT = "<<<<<<< ";
    private static final String MARKER = "(?m)\\n?(#-#-#-#-#(.{0,300}?#-#-#-#-#)?|^(<{7}|={7}|>{7}|\\|{7}).*)\\n?";
    private static final int MOST_RIVALS = 10;

    private MergeLeftovers() {}

    /** Adds the entry, or one damaged entry for each rival that it holds. */
    static void add(Entry entry, byte[] text, List<Entry> entries) {
        if (!holds(entry, MSGCAT) && !holds(entry, CONFLICT)) {
            entries.add(entry);
            return;
        }
        var damage = new Translation.Damage(
                entry.line(),
                "a merge left several translations in it",
                EntryDraft.quotation(text, entry.start(), entry.end()));
        List<List<String>> rivalsByForm =
                entry.translation().forms().stream().map(MergeLeftovers::rivals).toList();
        int count = rivalsByForm.stream().mapToInt(List::size).max().orElse(1);
        for (int rival = 0; rival < Math.min(count, MOST_RIVALS); rival++) {
            var forms = new ArrayList<String>();
            for (List<String> rivals : rivalsByForm) {
                forms.add(rivals.get(Math.min(rival, rivals.size() - 1)));
            }
            entries.add(EntryDraft.damaged(entry, List.copyOf(forms), damage));
        }
    }

    private static boolean holds(Entry entry, String marker) {
        List<String> forms = entry.translation().forms();
        for (int i = 0; i < forms.size(); i++) {
            if (forms.get(i).contains(marker)) {
                return !entry.message().id().contains(marker);
            }
        }
        return false;
    }

    private static List<String> rivals(String form) {
        List<String> rivals = List.of(form.split(MARKER, -1)).stream()
                .filter(rival -> !rival.isBlank())
                .distinct()
                .toList();
        return rivals.isEmpty() ? List.of("") : rivals;
    }
}
