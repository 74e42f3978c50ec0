package porekey.access.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.hibernate.Session;
import porekey.access.Secrets;

/**
 * Limits guesses at passwords. An attempt is counted before it is judged and forgiven if it was right, so guesses sent
 * all at once gain nothing. The counts are in the database, so neither do guesses spread over replicas.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class PasswordThrottle {
    static final int MINUTES = 15;
    private static final int FOR_A_NAME = 5;
    private static final int FOR_AN_ADDRESS = 50;

    private final Session session;

    PasswordThrottle(Session session) {
        this.session = session;
    }

    boolean allow(String name, String address) {
        session.createNativeMutationQuery("""
                        delete from login_attempt where subject in
                            (select subject from login_attempt where expires_at < now() for update skip locked)
                        """).executeUpdate();
        return count(address) <= FOR_AN_ADDRESS && count(subjectOf(name)) <= FOR_A_NAME;
    }

    void forgive(String name, String address) {
        session.createNativeMutationQuery("update login_attempt set attempts = attempts - 1 where subject = :subject")
                .setParameter("subject", address)
                .executeUpdate();
        forget(name);
    }

    void forget(String name) {
        session.createNativeMutationQuery("delete from login_attempt where subject = :subject")
                .setParameter("subject", subjectOf(name))
                .executeUpdate();
    }

    /** Hashed, because people type passwords into the name field. */
    static String subjectOf(String name) {
        return Secrets.hash(Account.normalize(name));
    }

    private int count(String subject) {
        return session.createNativeQuery("""
                        insert into login_attempt values (:subject, 1, now() + make_interval(mins => :minutes))
                        on conflict (subject) do update set attempts = login_attempt.attempts + 1
                        returning attempts
                        """, Integer.class)
                .setParameter("subject", subject)
                .setParameter("minutes", MINUTES)
                .getSingleResult();
    }
}
