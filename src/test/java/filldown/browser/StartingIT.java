package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a slide to a sheet. */
class StartingIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @Test
    void anAmbiguousEquationIsAskedAboutAndThenBecomesASheet() {
        Student student = JAR.laptop("/");
        student.link("Start from an equation").click();
        student.page().locator("#text").fill("x(n+1) = a/b x");
        student.button("(a/b) x").click();
        student.field("a").fill("3");
        student.field("b").fill("two");
        student.field("x0").fill("8");
        student.press("Enter");
        assertThat(student.page().locator(".notice")).containsText("b must be a number");
        assertThat(student.field("a")).hasValue("3");
        student.field("b").fill("2");
        student.button("Build the sheet").click();
        student.sees("B8", "18");
        assertThat(student.chart()).isVisible();
    }

    @Test
    void aPastedMatrixBecomesACohortSheet() {
        Student student = JAR.phone("/matrix");
        student.field("Matrix").fill("0\t2\n0.5\t0.25");
        student.page().locator("#start").fill("8 4");
        student.button("Build the sheet").click();
        student.sees("C8", "5");
    }

    @Test
    void aFileIsOpenedAfterItsDoubtfulReadingIsSettledAndABadOneIsExplained() {
        Student student = JAR.laptop("/");
        student.upload(student.button("Open a file"), "notes.pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8));
        assertThat(student.page().locator("dialog")).containsText("This is a PDF");
        student.button("Close").click();
        student.upload(student.button("Open a file"), "otters.txt", "t\tN\n1\t1,500".getBytes(StandardCharsets.UTF_8));
        student.button("Read it as 1.5").click();
        student.sees("B2", "1.5");
        assertThat(student.field("Workbook title")).hasValue("otters");
        student.select("D1");
        student.button("Cells").click();
        student.upload(
                student.button("Insert a table from a file…"),
                "more.csv",
                "a;b\n0,5;2".getBytes(StandardCharsets.UTF_8));
        student.sees("D2", "0.5");
    }
}
