package porekey.cli.remote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.intake.InputFile;

/** Trust in a studio's own certificate authority, beside those that Java knows. */
final class PrivateCa {
    private PrivateCa() {}

    /** @throws Refusal if the file holds no certificate */
    static SSLContext trusting(Path file) throws IOException {
        var trusted = new ArrayList<>(read(file));
        try {
            for (TrustManager usual : managers(null)) {
                if (usual instanceof X509TrustManager manager) {
                    trusted.addAll(List.of(manager.getAcceptedIssuers()));
                }
            }
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : trusted) {
                store.setCertificateEntry("ca-" + store.size(), certificate);
            }
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers(store), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IOException(file + ": cannot be trusted: " + e.getMessage(), e);
        }
    }

    private static List<Certificate> read(Path file) throws IOException {
        String remedy = "Give the CA's certificate in PEM, which starts with -----BEGIN CERTIFICATE-----, or in DER.";
        var refusal = new Refusal("no-certificate", file.toString(), 0, "this is no certificate. " + remedy);
        try (InputStream in = InputFile.of(file).content().open()) {
            List<Certificate> found =
                    List.copyOf(CertificateFactory.getInstance("X.509").generateCertificates(in));
            if (found.isEmpty()) {
                throw refusal;
            }
            return found;
        } catch (CertificateException e) {
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** For Java's own store if there is none. */
    private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }
}
