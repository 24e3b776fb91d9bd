package org.undercount.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undercount.core.InputException;

/** Both servers listen on loopback. What other addresses need is decided by {@link Access}, which opens no socket. */
class GuardTest {
    private static final String TOKEN = "a-token-for-this-test";
    private static final String COMMANDS = "/api/v1/commands";

    @TempDir
    static Path temporary;

    private static TestServer local;
    private static TestServer shared;

    @BeforeAll
    static void start() throws IOException {
        local = TestServer.probe(temporary, TestServer.STANDARD);
        shared = new TestServer(
                temporary,
                Access.of("127.0.0.1", List.of("Lab.Example"), Optional.of(TOKEN)),
                TestServer.STANDARD,
                Probe.engine());
    }

    @AfterAll
    static void stop() {
        local.close();
        shared.close();
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, false", "::1, false", "0.0.0.0, true", "::, true", "192.0.2.7, true"})
    void anyAddressButLoopbackNeedsAToken(String address, boolean needed) {
        assertThat(Access.of(address, List.of(), Optional.empty()).token().isPresent())
                .isEqualTo(needed);
    }

    @Test
    void tokensAreRandomOrLong() {
        Access proxied = Access.of("127.0.0.1", List.of("lab.example"), Optional.empty());

        assertThat(proxied.link(80)).matches("http://127.0.0.1:80/#token=[0-9a-f]{32}");
        assertThat(proxied.token())
                .isNotEqualTo(Access.of("127.0.0.1", List.of("lab.example"), Optional.empty())
                        .token());
        assertThat(Access.of("::1", List.of(), Optional.empty()).link(80)).isEqualTo("http://[::1]:80/");
        assertThatThrownBy(() -> Access.of("127.0.0.1", List.of(), Optional.of("short")))
                .isInstanceOf(InputException.class);
    }

    @Test
    void everyRouteButThePageItselfNeedsTheToken() {
        for (String route : shared.server.routes()) {
            String[] parts = route.replaceAll("\\{\\w+}", "x").split(" ", 2);
            if (!List.of("/", "/dashboard.js", "/dashboard.css", "/icon.svg").contains(parts[1])) {
                assertThat(shared.send(parts[0], parts[1], BodyPublishers.noBody())
                                .status())
                        .as(route)
                        .isEqualTo(401);
            }
        }
        assertThat(shared.get(COMMANDS, "Authorization", "Bearer " + TOKEN + "x")
                        .status())
                .isEqualTo(401);
        assertThat(shared.get(COMMANDS + "?token=" + TOKEN).status()).isEqualTo(401);
        assertThat(shared.get(COMMANDS, "Authorization", "Bearer " + TOKEN).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:9000, 200, 200",
        "LOCALHOST, 200, 200",
        "'[::1]:80', 200, 200",
        "lab.example, 403, 200",
        "192.0.2.7:80, 403, 200",
        "other.example, 403, 403",
        "localhost.other.example, 403, 403",
        "127.0.0.1.other.example, 403, 403"
    })
    void onlyItsOwnHostNamesAreAnswered(String host, int withoutToken, int withToken) throws IOException {
        String head = "GET " + COMMANDS + " HTTP/1.1\r\nHost: " + host + "\r\nAuthorization: Bearer " + TOKEN;

        assertThat(local.exchange(head)).startsWith("HTTP/1.1 " + withoutToken);
        assertThat(shared.exchange(head)).startsWith("HTTP/1.1 " + withToken);
    }

    @Test
    void otherPagesAreRefused() {
        for (String origin :
                List.of("http://other.example", "null", "http://127.0.0.1:1", local.origin() + ".other.example")) {
            TestServer.Answer answer =
                    local.send("POST", COMMANDS + "/probe", BodyPublishers.noBody(), "Origin", origin);
            assertThat(answer.status()).as(origin).isEqualTo(403);
            assertThat(answer.header("Access-Control-Allow-Origin")).isEmpty();
        }
        assertThat(local.get(COMMANDS, "Sec-Fetch-Site", "cross-site").status()).isEqualTo(403);
        assertThat(local.get(COMMANDS, "Sec-Fetch-Site", "same-site").status()).isEqualTo(403);
        assertThat(local.get(COMMANDS, "Origin", local.origin(), "Sec-Fetch-Site", "same-origin")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET / HTTP/1.1\r\nHost: localhost",
                "GET /nothing HTTP/1.1\r\nHost: localhost",
                "GET / HTTP/1.1\r\nHost: other.example",
                "GET / HTTP/1.1",
                "GET / HTTP/1.0"
            })
    void everyAnswerCarriesThePolicy(String head) throws IOException {
        assertThat(local.exchange(head))
                .contains(
                        "Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self';",
                        "X-Content-Type-Options: nosniff",
                        "Cache-Control: no-store")
                .doesNotContain("unsafe-", "Jetty");
    }
}
