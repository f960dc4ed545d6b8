package filldown;

import filldown.chart.Plot;
import filldown.store.Store;
import filldown.web.Server;
import filldown.workbook.Refusal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. */
@Command(
        name = "filldown",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Serves Filldown, a spreadsheet for learning population models.",
        footer = "%nEach option can also be set in the environment, as FILLDOWN_PORT, FILLDOWN_BASE_URL and so on.")
public final class Filldown implements Callable<Integer> {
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
            paramLabel = "DIR",
            defaultValue = "${env:FILLDOWN_DATA:-filldown-data}",
            description = "The folder that holds the database. Default: filldown-data.")
    private Path data = Path.of("");

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            defaultValue = "${env:FILLDOWN_DATABASE:-}",
            description = "A database to use in place of the one in --data.")
    private String database = "";

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            defaultValue = "${env:FILLDOWN_BASE_URL:-}",
            description = "The address that visitors use, such as https://filldown.example.edu.")
    private String baseUrl = "";

    private Filldown() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        CommandLine command = new CommandLine(new Filldown());
        command.getCommandSpec()
                .version("Filldown " + Filldown.class.getPackage().getImplementationVersion());
        int status = command.execute(arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() {
        try {
            serve();
            return 0;
        } catch (Refusal refusal) {
            System.err.println(refusal.getMessage());
            return 1;
        }
    }

    private void serve() {
        if (port < 0 || port > LAST_PORT) {
            throw new Refusal("--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
        }
        Plot.prepare();
        Store store = database.isEmpty() ? Store.in(data) : Store.open(database);
        Server server = Server.start(store, host, port, baseUrl);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            store.close();
        }));
        System.out.println("Filldown is running at " + server.address());
    }
}
