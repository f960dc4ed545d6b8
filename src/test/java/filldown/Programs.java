package filldown;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other programs that some tests need. Where one is absent such a test is skipped, but in CI it fails. */
public final class Programs {
    private Programs() {}

    public static Path require(String... names) {
        Optional<Path> found = Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator)), debiansPostgresql())
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String message = "This test needs " + names[0] + " on the PATH.";
        if (found.isEmpty() && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        return found.orElseGet(() -> Assumptions.abort(message));
    }

    /** Debian keeps the server's programs off the PATH, in a folder for each version. */
    private static Stream<String> debiansPostgresql() {
        return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .map(version -> version + "/bin");
    }
}
