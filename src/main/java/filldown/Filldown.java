package filldown;

import filldown.chart.Plot;
import filldown.lesson.Catalogue;
import filldown.store.Backup;
import filldown.store.Store;
import filldown.web.Server;
import filldown.workbook.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "filldown",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Serves Filldown, a spreadsheet for learning population models.",
        footer = "%nEach option can also be set in the environment, as FILLDOWN_PORT, FILLDOWN_BASE_URL and so on.")
public final class Filldown implements Runnable {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "${env:FILLDOWN_PORT:-7070}",
            description = "The port to listen on; 0 takes any free one. Default: 7070.")
    private int port;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            defaultValue = "${env:FILLDOWN_HOST:-127.0.0.1}",
            description = "The address to listen on; 0.0.0.0 lets other devices in. Default: 127.0.0.1.")
    private String host = "";

    @Option(
            names = "--data",
            scope = ScopeType.INHERIT,
            paramLabel = "DIR",
            defaultValue = "${env:FILLDOWN_DATA:-filldown-data}",
            description = "The folder that holds the database. Default: filldown-data.")
    private Path data = Path.of("");

    @Option(
            names = "--database",
            scope = ScopeType.INHERIT,
            paramLabel = "JDBC_URL",
            defaultValue = "${env:FILLDOWN_DATABASE:-}",
            description = "A SQLite or PostgreSQL database to use in place of the one in --data.")
    private String database = "";

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            defaultValue = "${env:FILLDOWN_BASE_URL:-}",
            description = "The address that visitors use, such as https://filldown.example.edu.")
    private String baseUrl = "";

    @Option(
            names = "--behind-proxy",
            defaultValue = "${env:FILLDOWN_BEHIND_PROXY:-false}",
            description = "Believe the X-Forwarded headers. Only for a server that is reached through a proxy alone.")
    private boolean behindProxy;

    private Filldown() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        CommandLine command = new CommandLine(new Filldown());
        command.getCommandSpec()
                .version("Filldown " + Filldown.class.getPackage().getImplementationVersion());
        command.setExecutionExceptionHandler((failure, line, parsed) -> explain(failure));
        int status = command.execute(arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    private static int explain(Exception failure) throws Exception {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (!(cause instanceof Refusal || cause instanceof Store.Unavailable || cause instanceof IOException)) {
            throw failure;
        }
        System.err.println(
                cause instanceof IOException
                        ? "Cannot use this file. Check its folder, your rights and the free space: "
                                + cause.getMessage()
                        : cause.getMessage());
        return 1;
    }

    @Command(description = "Copies everything that is stored into a new file. The server may be running.")
    void backup(@Parameters(paramLabel = "FILE") Path file) throws IOException {
        if (database.isEmpty() && !Files.isDirectory(data)) {
            throw new Refusal("There is no folder " + data + " to back up. Name the server's with --data.");
        }
        try (Store store = openStore()) {
            System.out.println("Workbooks written to " + file + ": " + Backup.write(store, file));
        }
    }

    @Command(description = "Copies a backup into an empty database.")
    void restore(@Parameters(paramLabel = "FILE") Path file) throws IOException {
        try (Store store = openStore()) {
            System.out.println("Workbooks restored from " + file + ": " + Backup.restore(file, store));
        }
    }

    /** The fonts load while the database opens, as each takes about a second. */
    @Override
    public void run() {
        if (port < 0 || port > LAST_PORT) {
            throw new Refusal("--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
        }

        CompletableFuture<Void> fonts = CompletableFuture.runAsync(Plot::prepare);
        Store store = openStore();
        fonts.join();
        Server server = Server.start(store, Catalogue.load(), host, port, baseUrl, behindProxy);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            store.close();
        }));
        server.warmUp();
        System.out.println("Filldown is running at " + server.address());
    }

    private Store openStore() {
        return database.isEmpty() ? Store.in(data) : Store.open(database);
    }
}
