package filldown;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged jar as a process of its own, on a 512 MB heap. */
public final class Jar implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final URI address;

    /** It serves, on any free port unless the options name one. */
    public Jar(Path folder, String... options) throws IOException {
        process = launch(folder, options);
        String line = process.inputReader().readLine();
        assertThat(line).as(Files.readString(folder.resolve("errors.log"))).startsWith("Filldown is running at ");
        address = URI.create(line.substring(line.lastIndexOf(' ') + 1));
    }

    public static Process launch(Path folder, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                System.getProperty("compilation", "-XX:+TieredCompilation"),
                "-jar",
                Path.of("target", "filldown.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors.log").toFile()));
        builder.environment().put("FILLDOWN_PORT", "0");
        return builder.start();
    }

    public URI address() {
        return address;
    }

    public JsonNode get(String path) throws IOException, InterruptedException {
        return JSON.readTree(
                CLIENT.send(HttpRequest.newBuilder(address.resolve(path)).build(), HttpResponse.BodyHandlers.ofString())
                        .body());
    }

    public int head(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve(path))
                .method("HEAD", HttpRequest.BodyPublishers.noBody())
                .build();
        return CLIENT.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
    }

    /** The answer, with its status added as a field. In the JSON given to it, ' stands for ". */
    public JsonNode post(String path, String key, String json) throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(address.resolve(path))
                        .header("Authorization", "Bearer " + key)
                        .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        return ((ObjectNode) JSON.readTree(response.body())).put("status", response.statusCode());
    }

    /** With SIGTERM. */
    public void askToStop() {
        process.destroy();
    }

    /** With SIGKILL, as in a power cut. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
