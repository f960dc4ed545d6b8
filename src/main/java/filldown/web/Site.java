package filldown.web;

import filldown.store.Revision;
import filldown.store.Secret;
import filldown.workbook.Refusal;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the app stands towards browsers: its public address, the headers on every answer, and the owner's cookie.
 *
 * @param baseUrl without a closing slash; empty where none was configured
 */
record Site(String baseUrl) {
    private static final String COOKIE = "filldown_owner";
    private static final Pattern KEY_SHAPE = Pattern.compile("[\\w-]{43}");
    private static final Pattern BASE_URL = Pattern.compile("(https?://[\\w.:\\[\\]-]+)/?");

    /** The longest that browsers keep a cookie. Each visit to the home page renews it. */
    private static final Duration COOKIE_LIFE = Duration.ofDays(400);

    private static final String POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'";

    static Site at(String baseUrl) {
        Matcher shape = BASE_URL.matcher(baseUrl);
        if (!baseUrl.isEmpty() && !shape.matches()) {
            throw new Refusal("--base-url must be an address with no path, such as https://filldown.example.edu.");
        }
        return new Site(baseUrl.isEmpty() ? "" : shape.group(1));
    }

    void guard(Context request) {
        request.header("Content-Security-Policy", POLICY);
        request.header("X-Content-Type-Options", "nosniff");
        // An address gives the right to read a workbook, so other sites must not be told it.
        request.header("Referrer-Policy", "same-origin");
        request.header("Cache-Control", "private, no-cache");
        if (request.method().equals(HandlerType.POST) && isCrossSite(request)) {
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

    String link(Context request, String path) {
        return (baseUrl.isEmpty() ? request.scheme() + "://" + request.host() : baseUrl) + path;
    }

    static Optional<Secret> owner(Context request) {
        return Optional.ofNullable(request.cookie(COOKIE))
                .filter(KEY_SHAPE.asMatchPredicate())
                .map(Secret::new);
    }

    /** The key of the visitor's browser, which is given one if it has none. */
    Secret remember(Context request) {
        Secret owner = owner(request).orElseGet(Secret::fresh);
        boolean secure = baseUrl.startsWith("https:");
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
        Secret key = key(request)
                .orElseThrow(
                        () -> new Rejection(
                                HttpStatus.UNAUTHORIZED,
                                "Changing a workbook needs its key. Send it as Authorization: Bearer KEY, or use the browser that made the workbook."));
        if (!revision.opensWith(key)) {
            throw new Rejection(
                    HttpStatus.FORBIDDEN, "This key is not the workbook's. Use its own key, or make a copy of it.");
        }
    }
}
