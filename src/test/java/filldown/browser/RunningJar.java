package filldown.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import filldown.Jar;
import filldown.Programs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The packaged jar, started in an empty folder, and Chromium to visit it with. A script error fails the test. */
final class RunningJar implements BeforeAllCallback, AfterEachCallback, AutoCloseable {
    /** One for all the test classes, as a start takes seconds. Each test has a browser profile of its own. */
    static final RunningJar SHARED = new RunningJar();

    private final List<String> scriptErrors = new ArrayList<>();
    private Path folder;
    private Jar server;
    private URI address = URI.create("http://127.0.0.1:0/");
    private Playwright playwright;
    private Browser browser;

    private RunningJar() {}

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        if (browser != null) {
            return;
        }
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(RunningJar.class, this);
        Path chromium = Programs.require("chromium", "chromium-browser", "google-chrome");
        folder = Files.createTempDirectory(Path.of("target"), "run").toAbsolutePath();
        start();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        browser.contexts().forEach(BrowserContext::close);
        List<String> errors = List.copyOf(scriptErrors);
        scriptErrors.clear();
        assertThat(errors).isEmpty();
    }

    @Override
    public void close() {
        if (server != null) {
            stop();
        }
        if (playwright != null) {
            playwright.close();
        }
    }

    /** On the same port as before, if there was one. */
    void start() throws IOException {
        server = new Jar(folder, "--port", Integer.toString(address.getPort()));
        address = server.address();
    }

    /** Without warning, as in a power cut. */
    void stop() {
        server.close();
    }

    Student laptop(String path) {
        return visit(new Browser.NewContextOptions().setViewportSize(1366, 768), path);
    }

    Student phone(String path) {
        return visit(
                new Browser.NewContextOptions()
                        .setViewportSize(390, 844)
                        .setHasTouch(true)
                        .setIsMobile(true),
                path);
    }

    Student visit(Browser.NewContextOptions options, String path) {
        BrowserContext context = browser.newContext(options.setBaseURL(address.toString()));
        context.onWebError(error -> scriptErrors.add(error.error()));
        context.setDefaultTimeout(15_000);
        Page page = context.newPage();
        page.navigate(path);
        return new Student(page);
    }
}
