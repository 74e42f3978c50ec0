package porekey.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.problem.Rejection;

/** The addresses here are only parsed and compared. Nothing looks them up or calls them. */
class AddressGuardTest {
    private final AddressGuard strict = new AddressGuard("");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "127.0.0.1",
                "127.9.9.9",
                "10.0.0.1",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.0.1",
                "100.64.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fd00::1",
                "ff02::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::",
                "2001::1"
            })
    void refusesWhatIsNotOnTheInternet(String address) {
        assertThat(strict.admits(parse(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "11.0.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "100.128.0.0",
                "223.255.255.255",
                "2a00::1"
            })
    void admitsWhatLiesJustOutsideThoseRanges(String address) {
        assertThat(strict.admits(parse(address))).isTrue();
    }

    @Test
    void theOperatorsLeaveIsForTheNamedRangesAlone() {
        var guard = new AddressGuard(" 10.1.2.0/24, 127.0.0.1,::1 ");

        assertThat(Stream.of("10.1.2.200", "127.0.0.1", "::1")).allMatch(each -> guard.admits(parse(each)));
        assertThat(Stream.of("10.1.3.1", "127.0.0.2", "::2")).noneMatch(each -> guard.admits(parse(each)));
        assertThatThrownBy(() -> new AddressGuard("true")).hasMessageContaining(AddressGuard.SETTING);
    }

    @Test
    void oneRefusedAddressRefusesItsHost() {
        assertThatThrownBy(() -> strict.choose("chat.example", List.of(parse("11.0.0.0"), parse("10.0.0.1"))))
                .hasMessageContainingAll("chat.example", AddressGuard.SETTING)
                .hasMessageNotContaining("10.0.0.1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "chat.example/hook",
                "ftp://chat.example/",
                "https://",
                "https://me:pw@chat.example/",
                "https://chat.example:70000/",
                "https://chat.example/a b",
                "https://chat.example/#a"
            })
    void refusesAnAddressThatCannotBeCalledAsWritten(String url) {
        assertThatThrownBy(() -> AddressGuard.url(url)).isInstanceOf(Rejection.class);
    }

    @Test
    void takesAPastedAddress() {
        assertThat(AddressGuard.url(" https://chat.example/büro?a=%2F\n"))
                .hasToString("https://chat.example/b%C3%BCro?a=%2F");
    }

    private static InetAddress parse(String literal) {
        return Objects.requireNonNull(Inet.parseInetAddress(literal));
    }
}
