package porekey.check;

import java.util.List;

/** One kind of fault. It runs on every translation, so it returns at once where there is nothing to look at. */
interface Check {
    void run(TranslatedForm form, List<Finding> findings);
}
