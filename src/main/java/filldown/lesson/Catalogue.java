package filldown.lesson;

import filldown.workbook.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lessons that ship with Filldown, in the teaching order that {@code lessons/index.yaml} gives. */
public final class Catalogue {
    public record Group(String title, List<Lesson> lessons) {}

    private final List<Group> groups;

    private Catalogue(List<Group> groups) {
        this.groups = groups;
    }

    /** @throws Refusal naming the file and line of the first fault in any lesson */
    public static Catalogue load() {
        List<Group> groups = new ArrayList<>();
        YamlNode.parse("index.yaml", resource("/lessons/index.yaml").orElseThrow())
                .entries()
                .forEach((title, slugs) -> groups.add(new Group(
                        title, slugs.items().stream().map(Catalogue::lesson).toList())));
        return new Catalogue(List.copyOf(groups));
    }

    private static Lesson lesson(YamlNode slug) {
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
        return groups;
    }

    public List<Lesson> lessons() {
        return groups.stream().flatMap(group -> group.lessons().stream()).toList();
    }

    public Optional<Lesson> find(String slug) {
        return lessons().stream().filter(lesson -> lesson.slug().equals(slug)).findFirst();
    }
}
