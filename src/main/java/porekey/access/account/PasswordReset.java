package porekey.access.account;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Optional;
import porekey.access.Secrets;

/** Replaces a lost password from the server's command line. It needs the database alone, not the service. */
public final class PasswordReset {
    private PasswordReset() {}

    /** The new password, or nothing if there is no such account. */
    public static Optional<String> reset(Connection connection, String name) throws SQLException {
        String password = Secrets.generate().substring(0, 20);
        try (PreparedStatement statement = connection.prepareStatement("""
                with changed as (update account set password_hash = ? where name = ? returning id, name),
                     logins as (delete from login where account_id in (select id from changed)),
                     attempts as (delete from login_attempt where subject = ?)
                insert into audit_entry (at, actor, action, detail)
                select now(), 'command line', 'account.password', name from changed
                """)) {
            statement.setString(1, Passwords.hash(password));
            statement.setString(2, Account.normalize(name));
            statement.setString(3, PasswordThrottle.subjectOf(name));
            return statement.executeUpdate() == 1 ? Optional.of(password) : Optional.empty();
        }
    }
}
