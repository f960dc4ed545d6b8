package filldown.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The lessons that ship with Filldown, in the teaching order that {@code lessons/index.yaml} gives. */
public final class Catalogue {
    public record Group(String title, List<Lesson> lessons) {}

    private final Map<String, List<YamlNode>> slugs = new LinkedHashMap<>();
    private final Map<String, Lesson> read = new ConcurrentHashMap<>();

    private Catalogue() {}

    /** Each lesson is read when it is first asked for. A fault in it is then refused, with its file and line. */
    public static Catalogue load() {
        Catalogue catalogue = new Catalogue();
        YamlNode.parse("index.yaml", resource("/lessons/index.yaml").orElseThrow())
                .entries()
                .forEach((title, group) -> catalogue.slugs.put(title, group.items()));
        return catalogue;
    }

    private Lesson lesson(YamlNode slug) {
        return read.computeIfAbsent(slug.text(), any -> fromFile(slug));
    }

    private static Lesson fromFile(YamlNode slug) {
        String file = slug.text() + ".yaml";
        return LessonFile.read(
                slug.text(),
                resource("/lessons/" + file).orElseThrow(() -> slug.fault("There is no file " + file + ".")));
    }

    static Optional<String> resource(String path) {
        try (InputStream bytes = Catalogue.class.getResourceAsStream(path)) {
            return bytes == null
                    ? Optional.empty()
                    : Optional.of(new String(bytes.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public List<Group> groups() {
        return slugs.entrySet().stream()
                .map(group -> new Group(
                        group.getKey(),
                        group.getValue().stream().map(this::lesson).toList()))
                .toList();
    }

    public List<Lesson> lessons() {
        return groups().stream().flatMap(group -> group.lessons().stream()).toList();
    }

    public Optional<Lesson> find(String slug) {
        return slugs.values().stream()
                .flatMap(List::stream)
                .filter(node -> node.text().equals(slug))
                .findFirst()
                .map(this::lesson);
    }
}
