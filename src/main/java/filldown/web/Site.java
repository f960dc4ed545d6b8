package filldown.web;

import filldown.store.Revision;
import filldown.store.Secret;
import filldown.workbook.Refusal;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the app stands towards browsers: its public address, the headers on every answer, and the owner's cookie.
 *
 * @param baseUrl without a closing slash; empty where none was configured
 */
record Site(String baseUrl, boolean listensEverywhere) {
    private static final String COOKIE = "filldown_owner";
    private static final Pattern ONLY_HERE =
            Pattern.compile("(?i)(?<=://)(localhost|127\\.[\\d.]+|\\[::1]|0\\.0\\.0\\.0)(?=[:/]|$)");
    static final Pattern KEY_SHAPE = Pattern.compile("[\\w-]{43}");
    private static final Pattern BASE_URL = Pattern.compile("(https?://[\\w.:\\[\\]-]+)/?");

    /** The longest that browsers keep a cookie. Each visit to the home page renews it. */
    private static final Duration COOKIE_LIFE = Duration.ofDays(400);

    private static final String POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'; object-src 'none'";

    static Site at(String baseUrl, String host) {
        Matcher shape = BASE_URL.matcher(baseUrl);
        if (!baseUrl.isEmpty() && !shape.matches()) {
            throw new Refusal("--base-url must be an address with no path, such as https://filldown.example.edu.");
        }
        return new Site(baseUrl.isEmpty() ? "" : shape.group(1), host.equals("0.0.0.0") || host.equals("::"));
    }

    void guard(Context request) {
        request.header("Content-Security-Policy", POLICY);
        request.header("X-Content-Type-Options", "nosniff");
        // An address gives the right to read a workbook, so other sites must not be told it.
        request.header("Referrer-Policy", "same-origin");
        request.header("Cache-Control", "private, no-cache");
        if (!request.method().equals(HandlerType.GET)
                && !request.method().equals(HandlerType.HEAD)
                && isCrossSite(request)) {
            throw new Rejection(
                    HttpStatus.FORBIDDEN, "This request came from another site. Open Filldown, and do it there.");
        }
    }

    /** Browsers leave Sec-Fetch-Site out over plain HTTP, which is what a laptop in a classroom serves. */
    private boolean isCrossSite(Context request) {
        String site = request.header("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.header("Origin");
        return origin != null && !origin.equals(baseUrl) && !origin.endsWith("://" + request.host());
    }

    /** An instructor who opened localhost on a laptop that serves the room gets the laptop's address on the network. */
    String link(Context request, String path) {
        String asked = request.scheme() + "://" + request.host();
        if (!baseUrl.isEmpty() || !listensEverywhere) {
            return (baseUrl.isEmpty() ? asked : baseUrl) + path;
        }
        return ONLY_HERE.matcher(asked).replaceFirst(local -> networkAddress().orElse(local.group())) + path;
    }

    /** A warning, where links would not work from another device. */
    Optional<String> unreachable(Context request) {
        return Optional.of(
                        "This address only works on this machine. For a class, start Filldown with --host 0.0.0.0, or give its public address with --base-url.")
                .filter(any -> ONLY_HERE.matcher(link(request, "")).find());
    }

    /** The bridges of containers and virtual machines are passed over, as no student is on them. */
    private static Optional<String> networkAddress() {
        try {
            return NetworkInterface.networkInterfaces()
                    .filter(network -> !network.getName().matches("(docker|br-|veth|virbr|vmnet|vboxnet|u?tun).*"))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address
                            && !address.isLoopbackAddress()
                            && !address.isLinkLocalAddress())
                    .map(InetAddress::getHostAddress)
                    .findFirst();
        } catch (SocketException unknown) {
            return Optional.empty();
        }
    }

    static Optional<Secret> owner(Context request) {
        return Optional.ofNullable(request.cookie(COOKIE))
                .filter(KEY_SHAPE.asMatchPredicate())
                .map(Secret::new);
    }

    /** The key of the visitor's browser, which is given one if it has none. */
    Secret remember(Context request) {
        return remember(request, owner(request).orElseGet(Secret::fresh));
    }

    Secret remember(Context request, Secret owner) {
        boolean secure = baseUrl.startsWith("https:") || request.req().isSecure();
        request.cookie(
                new Cookie(COOKIE, owner.text(), "/", (int) COOKIE_LIFE.toSeconds(), secure, true, null, SameSite.LAX));
        return owner;
    }

    /** The bearer token where there is one, and otherwise the cookie. */
    static Optional<Secret> key(Context request) {
        String header = request.header("Authorization");
        return header == null
                ? owner(request)
                : Optional.of(
                        new Secret(header.replaceFirst("(?i)^Bearer +", "").strip()));
    }

    static void requireOwner(Context request, Revision revision) {
        requireKey(request, revision::opensWith);
    }

    static void requireKey(Context request, Predicate<Secret> fits) {
        Secret key = key(request)
                .orElseThrow(
                        () -> new Rejection(
                                HttpStatus.UNAUTHORIZED,
                                "Changing a workbook needs its key. Send it as Authorization: Bearer KEY, or use the browser that made the workbook."));
        if (!fits.test(key)) {
            throw new Rejection(
                    HttpStatus.FORBIDDEN, "This key is not the workbook's. Use its own key, or make a copy of it.");
        }
    }
}
