package porekey.access.account;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;

/** Passwords, stored as bcrypt hashes. */
final class Passwords {
    private static final int SHORTEST = 10;
    /** bcrypt ignores what follows. */
    private static final int MOST_BYTES = 72;

    private static final int COST = 11;

    private Passwords() {}

    static String hash(@Nullable String password) {
        if (password == null || password.length() < SHORTEST || tooLong(password)) {
            throw Rejection.invalid(
                    "A password needs at least " + SHORTEST + " characters, and at most " + MOST_BYTES + " bytes.");
        }
        return BcryptUtil.bcryptHash(password, COST);
    }

    /** Takes as long without a hash as with one, so that the time does not tell which names exist. */
    static boolean matches(String password, @Nullable String hash) {
        if (hash == null || tooLong(password)) {
            BcryptUtil.bcryptHash("no such password", COST);
            return false;
        }
        return BcryptUtil.matches(password, hash);
    }

    private static boolean tooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES;
    }
}
