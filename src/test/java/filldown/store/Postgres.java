package filldown.store;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.Programs;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server of the tests' own, on a free port of loopback, which is started once and stopped at exit. */
public final class Postgres {
    private static Postgres running;

    private final Path programs;
    private final Path folder;
    private final int port;
    private int databases;

    private Postgres() throws IOException {
        this.programs = Programs.require("initdb").toRealPath().getParent();
        this.folder = Files.createTempDirectory("filldown-postgres");
        try (ServerSocket free = new ServerSocket(0)) {
            this.port = free.getLocalPort();
        }
        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run("initdb", "--auth=trust", "--username=filldown", "--encoding=UTF8", "--no-locale", "--no-sync", "data");
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    }

    public static synchronized Postgres server() throws IOException {
        if (running == null) {
            running = new Postgres();
        }
        return running;
    }

    /** The address of a new, empty database. */
    public String newDatabase() {
        String name = "test" + ++databases;
        run("createdb", "--host=127.0.0.1", "--port=" + port, "--username=filldown", name);
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + name + "?user=filldown";
    }

    public void start() {
        run("pg_ctl", "start", "--pgdata=data", "--log=log", "--options=-h 127.0.0.1 -k '' -p " + port);
    }

    public void stop() {
        run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate");
    }

    private void remove() {
        stop();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** PostgreSQL refuses to run as root. */
    private static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectErrorStream(true)
                    .start();
            assertThat(process.onExit().join().exitValue())
                    .as(command.toString())
                    .isZero();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
