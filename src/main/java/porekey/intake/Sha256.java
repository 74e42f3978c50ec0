package porekey.intake;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** Tells whether two inputs are the same without keeping either. */
public final class Sha256 {
    private final MessageDigest digest = DigestUtils.getSha256Digest();

    void add(byte[] bytes, int length) {
        digest.update(bytes, 0, length);
    }

    public Sha256 add(String text) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
