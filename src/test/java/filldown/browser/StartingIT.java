package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a slide to a sheet. */
class StartingIT {
    @RegisterExtension
    static final RunningJar JAR = new RunningJar();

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
}
