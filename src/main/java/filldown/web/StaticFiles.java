package filldown.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The scripts, styles and icon. Jetty's own way to serve them first indexes the whole jar, which slows the start. */
final class StaticFiles {
    private static final Pattern NAME = Pattern.compile("/static(?:/[a-z-]+)+\\.(js|css|svg)");

    private record File(byte[] bytes, String tag) {}

    private final Map<String, File> read = new ConcurrentHashMap<>();

    void register(RoutesConfig routes) {
        routes.get("/static/*", this::send);
    }

    /** A browser asks each time whether its copy is still good, so an upgrade shows at once. */
    private void send(Context request) {
        Matcher name = NAME.matcher(request.path());
        if (!name.matches()) {
            throw new NotFoundResponse();
        }
        File file = read.computeIfAbsent(request.path(), StaticFiles::load);
        request.header("Cache-Control", "no-cache")
                .header("ETag", file.tag())
                .contentType(ContentType.mimeTypeByExtension(name.group(1)) + "; charset=utf-8")
                .result(file.bytes());
    }

    private static File load(String path) {
        try (InputStream resource = StaticFiles.class.getResourceAsStream(path)) {
            if (resource == null) {
                throw new NotFoundResponse();
            }
            byte[] bytes = resource.readAllBytes();
            CRC32 check = new CRC32();
            check.update(bytes);
            return new File(bytes, "\"" + check.getValue() + "\"");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
