package porekey.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** What someone may do in one project. Each role includes those before it. */
public enum Role {
    /** Reads and downloads. */
    @JsonProperty("viewer")
    VIEWER,
    /** Also decides and undoes. */
    @JsonProperty("reviewer")
    REVIEWER,
    /** Also uploads, deletes, and changes rules, members and tokens. */
    @JsonProperty("lead")
    LEAD;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
