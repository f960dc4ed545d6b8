package filldown.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import filldown.lesson.Lessons;
import filldown.store.Store;
import filldown.workbook.Workbook;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The app on a free port of loopback, with a database of its own, and a client for it. */
final class App implements BeforeAllCallback, AfterAllCallback {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client = HttpClient.newHttpClient();
    private Path folder;
    private Store store;
    private Server server;

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        Document page() {
            return Jsoup.parse(text());
        }

        JsonNode json() {
            try {
                return JSON.readTree(text());
            } catch (JsonProcessingException notJson) {
                throw new AssertionError(text(), notJson);
            }
        }

        String error() {
            return json().path("error").asText();
        }
    }

    /** A workbook made through the JSON routes. In the JSON given to it, ' stands for ". */
    record Stored(App app, String id, String key) {
        Answer get(String route) {
            return app.get("/api/workbooks/" + id + route);
        }

        Answer post(String route, String json) {
            return app.post("/api/workbooks/" + id + route, json.replace('\'', '"'), "Authorization", "Bearer " + key);
        }

        Answer edit(String edits) {
            return post("/edits", "{'edits': [" + edits + "]}");
        }

        Workbook workbook() {
            return app.store.find(id).orElseThrow().workbook();
        }

        JsonNode cell(String address) {
            return get("/cells?range=" + address).json().at("/cells/" + address);
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("filldown");
        store = Store.in(folder);
        server = Server.start(store, Lessons.CATALOGUE, "127.0.0.1", 0, "", false);
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        server.close();
        store.close();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    Stored create(String query) {
        Answer answer = post("/api/workbooks" + query, "");
        assertThat(answer.status()).as(answer.text()).isEqualTo(201);
        return new Stored(
                this,
                answer.json().path("id").asText(),
                answer.json().path("key").asText());
    }

    Answer get(String path, String... headers) {
        return send(HttpRequest.newBuilder(), path, headers);
    }

    Answer post(String path, String body, String... headers) {
        return send(HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.ofString(body)), path, headers);
    }

    Answer send(String method, String path, byte[] body, String... headers) {
        return send(
                HttpRequest.newBuilder().method(method, HttpRequest.BodyPublishers.ofByteArray(body)), path, headers);
    }

    private Answer send(HttpRequest.Builder request, String path, String... headers) {
        if (headers.length > 0) {
            request.headers(headers);
        }
        return new Answer(client.sendAsync(
                        request.uri(server.address().resolve(path)).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join());
    }
}
