package porekey.webhook;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.problem.Rejection;

/** Keeps a lead from making the service call what only the service can reach. It makes no request itself. */
final class AddressGuard {
    static final String SETTING = "POREKEY_WEBHOOK_ALLOW";

    private static final int LONGEST_URL = 2000;

    /** IPv6 outside this range is local, multicast, or a wrapper around some IPv4 address. */
    private static final List<CidrAddress> INTERNET = ranges("0.0.0.0/0, 2000::/3");

    /** Private, loopback, link-local, multicast and otherwise reserved, and the tunnels Teredo and 6to4. */
    private static final List<CidrAddress> RESERVED = ranges("""
            0.0.0.0/8, 10.0.0.0/8, 100.64.0.0/10, 127.0.0.0/8, 169.254.0.0/16, 172.16.0.0/12, 192.0.0.0/24,
            192.0.2.0/24, 192.168.0.0/16, 198.18.0.0/15, 198.51.100.0/24, 203.0.113.0/24, 224.0.0.0/3,
            2001::/23, 2001:db8::/32, 2002::/16""");

    private final List<CidrAddress> allowed;

    /** Takes the operator's addresses and ranges, with commas between them. */
    AddressGuard(String allowed) {
        this.allowed = ranges(allowed);
    }

    boolean admits(InetAddress address) {
        return isIn(allowed, address) || (isIn(INTERNET, address) && !isIn(RESERVED, address));
    }

    /** Refuses a host if any of its addresses is refused. The address is not told: it would map the network. */
    InetAddress choose(String host, List<InetAddress> addresses) {
        if (!addresses.stream().allMatch(this::admits)) {
            throw new Rejection(
                    422,
                    "private-address",
                    host + " is a private, loopback or reserved address. The service's operator can allow it in "
                            + SETTING + ".");
        }
        return addresses.get(0);
    }

    static URI url(@Nullable String written) {
        String text = written == null ? "" : written.strip();
        try {
            URI url = new URI(new URI(text).toASCIIString());
            if (text.length() <= LONGEST_URL
                    && text.matches("https?://.*")
                    && url.getHost() != null
                    && url.getRawUserInfo() == null
                    && url.getRawFragment() == null
                    && url.getPort() != 0
                    && url.getPort() <= 0xFFFF) {
                return url;
            }
        } catch (URISyntaxException e) {
            throw badUrl();
        }
        throw badUrl();
    }

    private static Rejection badUrl() {
        return Rejection.invalid("A webhook needs an address as https://HOST/PATH, of up to " + LONGEST_URL
                + " characters and without a login or a # in it.");
    }

    private static boolean isIn(List<CidrAddress> ranges, InetAddress address) {
        return ranges.stream().anyMatch(range -> range.matches(address.getAddress()));
    }

    private static List<CidrAddress> ranges(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .map(AddressGuard::range)
                .toList();
    }

    private static CidrAddress range(String written) {
        CidrAddress range = Inet.parseCidrAddress(
                written.contains("/") ? written : written + (written.contains(":") ? "/128" : "/32"));
        if (range == null) {
            throw new IllegalArgumentException(
                    SETTING + " takes addresses and ranges such as 10.1.2.0/24, not " + Quote.of(written) + ".");
        }
        return range;
    }
}
