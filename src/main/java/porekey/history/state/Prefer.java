package porekey.history.state;

/** Who wins where a template in the drop's language has another translation. */
public enum Prefer {
    NEITHER,
    DROP,
    TEMPLATE
}
