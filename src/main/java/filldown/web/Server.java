package filldown.web;

import filldown.lesson.Catalogue;
import filldown.store.Store;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.time.Duration;
import org.eclipse.jetty.server.ForwardedRequestCustomizer;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** The running web app. */
public final class Server implements AutoCloseable {
    private static final long LARGEST_REQUEST = Limit.REQUEST.most();

    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(30);

    private final Javalin javalin;
    private final String host;
    private final WarmUp warmUp;

    private Server(Javalin javalin, String host, WarmUp warmUp) {
        this.warmUp = warmUp;
        this.javalin = javalin;
        this.host = host;
    }

    /**
     * @param port 0 for any free one
     * @param baseUrl the address that visitors use; empty to take it from each request
     * @param behindProxy whether to believe what the X-Forwarded headers say of a visitor's address and of HTTPS
     */
    public static Server start(
            Store store, Catalogue catalogue, String host, int port, String baseUrl, boolean behindProxy) {
        Site site = Site.at(baseUrl, host);

        WarmUp warmUp = new WarmUp(catalogue);
        Javalin javalin = Javalin.create(config -> {
            configure(config);
            config.routes.before(warmUp::notice);
            if (behindProxy) {
                config.jetty.modifyHttpConfiguration(http -> http.addCustomizer(new ForwardedRequestCustomizer()));
            }
            route(config.routes, store, catalogue, site);
        });
        try {
            return new Server(javalin.start(host, port), host, warmUp);
        } catch (JavalinException failure) {
            throw new Refusal("Cannot listen on " + host + ", port " + port + ". Another program may be using the port,"
                    + " or the address is not this machine's. Choose another with --port or --host.");
        }
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = LARGEST_REQUEST;
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(2));

        config.jetty.modifyServer(jetty -> {
            jetty.insertHandler(new GracefulHandler());
            jetty.setStopTimeout(TIME_TO_FINISH.toMillis());
        });
        config.router.javaLangErrorHandler(Failures::answerError);
        // Jetty would keep 100 kB of parsed headers for each of a hall's connections.
        config.jetty.modifyHttpConfiguration(http -> http.setHeaderCacheSize(0));
    }

    private static void route(RoutesConfig routes, Store store, Catalogue catalogue, Site site) {
        Templates templates = new Templates();
        Rates rates = new Rates();
        Sources sources = new Sources(store, catalogue, rates);
        Editing editing = new Editing(store, sources);
        Pictures pictures = new Pictures();
        routes.before(site::guard);
        routes.before(rates::count);
        routes.before(new Lanes()::enter);
        routes.after(Lanes::leave);
        new Failures(templates).register(routes);
        new StaticFiles().register(routes);
        new ApiRoutes(store, catalogue, sources, editing).register(routes);
        new HomeRoutes(store, catalogue, sources, editing, templates, site).register(routes);
        new UploadRoutes(editing, site).register(routes);
        new StartRoutes(editing, templates, site).register(routes);
        // Downloads come first, or /w/{id} would take the extension as part of the id.
        new DownloadRoutes(sources, pictures).register(routes);
        new SelectionRoutes(sources).register(routes);
        new FitRoutes(sources, templates, pictures).register(routes);
        new ShareRoutes(store.shares(), sources, templates, site).register(routes);
        new ExerciseRoutes(sources, templates).register(routes);
        new SetRoutes(sources, templates, pictures).register(routes);
        new AnalysisRoutes(sources, templates, pictures).register(routes);
        new SheetRoutes(catalogue, sources, editing, templates, site).register(routes);
    }

    /** Returns at once, and goes on in the background. */
    public void warmUp() {
        warmUp.start(address());
    }

    /** Where a browser on this machine finds the app. */
    public URI address() {
        String name = host.equals("0.0.0.0") || host.equals("::") ? "localhost" : host;
        return URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + javalin.port() + "/");
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
