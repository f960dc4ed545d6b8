package filldown.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.WaitUntilState;
import filldown.Book;
import filldown.Jar;
import filldown.Programs;
import filldown.formula.Decimals;
import filldown.lesson.Lesson;
import filldown.lesson.Lessons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** In Chromium, the time from Enter to the frame that has the new cells and the new chart, in every lesson. */
public final class Keystrokes {
    private static final int EDITS = 40;
    private static final String WATCH = """
            () => { window.timing = new Promise((done) => document.addEventListener("keydown", ({ timeStamp }) => {
              document.querySelector("#chart img").addEventListener("load", () => requestAnimationFrame(() => done(performance.now() - timeStamp)), { once: true });
            }, { once: true, capture: true })); }""";

    private Keystrokes() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Jar jar = new Jar(Files.createTempDirectory(Path.of("target"), "keys"));
                Playwright playwright = Playwright.create(
                        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
            Page page = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(Programs.require("chromium", "google-chrome")))
                    .newPage(new Browser.NewPageOptions().setViewportSize(1366, 768));
            Hall.letItWarmUp();
            List<Double> all = new ArrayList<>();
            for (Lesson lesson : Lessons.CATALOGUE.lessons()) {
                page.navigate(
                        jar.address() + "lessons/" + lesson.slug(),
                        new Page.NavigateOptions().setWaitUntil(WaitUntilState.NETWORKIDLE));
                double value = Book.of(lesson.workbook()).number("B1");
                List<Double> times = new ArrayList<>();
                for (int edit = 1; edit <= EDITS; edit++) {
                    page.locator("#B1").click();
                    page.keyboard().type(Decimals.shortText(value * (1 - edit / 200.0), 4));
                    page.evaluate(WATCH);
                    page.keyboard().press("Enter");
                    times.add(((Number) page.evaluate("window.timing")).doubleValue());
                }
                Hall.report(lesson.slug(), times);
                all.addAll(times);
            }
            Hall.report("All lessons", all);
        }
    }
}
