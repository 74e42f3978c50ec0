package porekey.rekey.input;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.Message;
import porekey.history.Export;
import porekey.match.Unit;

/** The native file of the export that the drops were made from. It says what they leave out. */
public final class OldTemplate {
    private final String name;
    private final Map<String, Unit> entries = new HashMap<>();

    public OldTemplate(Catalog catalog) {
        this(catalog.name(), new TemplateSources(catalog, catalog.entries(), true).export(), "");
        TemplateFile.refuseDamage(catalog);
    }

    /** Of the entries that may be in this catalog. */
    OldTemplate(String name, Export export, String catalog) {
        this.name = name;
        for (int i = 0; i < export.size(); i++) {
            Unit unit = export.unit(i);
            if (unit.catalog().isEmpty() || unit.catalog().equals(catalog)) {
                entries.putIfAbsent(KeysAsIds.key(export.messages().get(i)), unit);
            }
        }
    }

    String name() {
        return name;
    }

    /** The entry with this one's msgctxt and msgid. */
    @Nullable
    Unit find(Message message) {
        return entries.get(KeysAsIds.key(message));
    }
}
