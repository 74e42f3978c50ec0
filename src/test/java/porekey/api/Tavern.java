package porekey.api;

import static porekey.api.TestProject.catalog;

/** A tiny game whose keys were regenerated. Item 1 was edited, and item 3 is new. */
public final class Tavern {
    public static final String TEMPLATE = template("N");
    public static final String GERMAN = drop("de", "Willkommen", "Das Bier kostet heute zwei Münzen", "Gute Nacht");
    public static final String FRENCH = drop("fr", "Bienvenue", "La bière coûte deux pièces", "Bonne nuit");

    private Tavern() {}

    public static String template(String keyPrefix) {
        return catalog(
                "",
                keyPrefix + "1|Welcome to the tavern",
                keyPrefix + "2|Ale costs two coins a mug today!",
                keyPrefix + "3|Good night, traveller",
                keyPrefix + "4|Quiver of 20 arrows");
    }

    public static String drop(String language, String welcome, String ale, String night) {
        return catalog(
                language,
                "a|Welcome to the tavern|" + welcome,
                "b|Ale costs two coins a mug today.|" + ale,
                "c|Good night, traveller|" + night);
    }

    public static TestRun run(TestProject project) {
        return project.upload().template(TEMPLATE).drop("de/Game.po", GERMAN).run();
    }
}
