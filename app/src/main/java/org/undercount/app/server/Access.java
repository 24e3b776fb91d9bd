package org.undercount.app.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undercount.core.InputException;

/**
 * Where the server listens and whom it answers.
 *
 * @param names the host names that it answers to, in lower case
 * @param token what every request for data must carry, if anything
 */
public record Access(InetAddress address, List<String> names, Optional<String> token) {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~-]{16,200}");

    /**
     * A server that others can reach always has a token: the given one, or else a random one. A name besides
     * {@code host} means a proxy or a network, so it counts as reachable.
     */
    public static Access of(String host, List<String> otherNames, Optional<String> token) {
        if (token.isPresent() && !TOKEN.matcher(token.get()).matches()) {
            throw new InputException(
                    "UNDERCOUNT_TOKEN must have 16 to 200 letters, digits or the signs - . _ ~. Give a longer one, or unset it to get a random one.");
        }
        InetAddress address = resolve(host);
        boolean reachable = !address.isLoopbackAddress() || !otherNames.isEmpty();
        List<String> names = Stream.concat(Stream.of(host, "localhost"), otherNames.stream())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        return new Access(address, names, reachable ? token.or(() -> Optional.of(Secrets.next())) : token);
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InputException(
                    "--host cannot be '" + host + "'. Give a name or an address of this machine, such as 127.0.0.1.",
                    e);
        }
    }

    /** The link that opens the dashboard. The token is in the fragment, which browsers send to nobody. */
    public String link(int port) {
        String host = address.isAnyLocalAddress() ? "localhost" : names.get(0);
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port + "/"
                + token.map(secret -> "#token=" + secret).orElse("");
    }
}
