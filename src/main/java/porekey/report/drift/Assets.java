package porekey.report.drift;

import porekey.match.Unit;
import porekey.match.place.Place;

/** The asset or source file that a string is in, and its folder. */
final class Assets {
    static final String NO_LOCATION = "(no location)";

    private Assets() {}

    /** That of its first location. Unreal's {@code /Game/UI/W_Hud.W_Hud_C:Title} is in {@code /Game/UI/W_Hud}. */
    static String of(Unit entry) {
        if (entry.locations().isEmpty()) {
            return NO_LOCATION;
        }
        Place place = Place.of(entry.locations().get(0));
        boolean objectPath = place.path().startsWith("/") && !place.hasLine();
        return objectPath ? place.path().split("[.:]", 2)[0] : place.path();
    }

    static String folder(String asset) {
        int end = Math.max(asset.lastIndexOf('/'), asset.lastIndexOf('\\'));
        return asset.equals(NO_LOCATION) ? asset : end < 0 ? "." : asset.substring(0, Math.max(end, 1));
    }
}
