package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An instructor and two students, each in a browser of their own. */
class ClassIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @Test
    void setsAreSharedLockedRepublishedAndWithdrawn() {
        Student instructor = JAR.laptop("/lessons/ricker");
        instructor.enter("B1", "6.535\n");
        instructor.button("Share").click();
        assertThat(instructor.field("Link")).hasValue(Pattern.compile("/lessons/ricker\\?alpha=6.535$"));
        assertThat(instructor.page().locator("#sharing")).containsText("only works on this machine");
        instructor.button("Close").click();
        instructor.tab("Sets").click();
        instructor.field("Name for the present values").fill("Ours");
        instructor.button("Save set").click();
        instructor.field("Compare Ours").check();
        instructor.field("Compare Chaos").check();
        assertThat(instructor.page().locator("#comparison"))
                .containsText(Pattern.compile("chaotic[\\s\\S]*settles at 2397.41"));
        assertThat(instructor
                        .page()
                        .locator("#comparison tr")
                        .last()
                        .locator("td")
                        .first())
                .hasText("6.535");
        AccessibilityIT.assertAccessible(instructor);
        instructor.button("Share").click();
        instructor.page().locator("[name=instructions]").fill("Find the **cycle**.");
        instructor.page().locator("[name=lock]").selectOption("all");
        instructor.button("Publish").click();
        String code = instructor.page().locator(".published b").textContent();
        AccessibilityIT.assertAccessible(instructor);
        AccessibilityIT.assertAccessible(JAR.laptop("/s/" + code + "/projector"));

        Student first = JAR.phone("/");
        first.field("Class code").fill(code.toLowerCase(Locale.ROOT));
        first.button("Join").tap();
        first.page().waitForURL("**/s/*");
        first.link("Chaos").tap();
        first.sees("B1", "20");
        Student second = JAR.laptop("/s/" + code);
        second.sees("B1", "6.535");
        second.enter("B9", "1\n");
        assertThat(second.page().locator("#cell-note")).containsText("has locked these cells");
        first.button("Reset to the original").tap();
        first.sees("B1", "6.535");

        instructor.page().locator("[name=instructions]").fill("Find the chaos.");
        instructor.button("Publish again").click();
        assertThat(instructor.page().locator(".published")).containsText("version 2");
        first.page().reload();
        first.link("Open it").tap();
        assertThat(first.page().locator("#handout")).containsText("Find the chaos.");
        instructor.button("Withdraw").click();
        assertThat(instructor.page().locator(".published")).containsText("withdrawn");
        first.page().reload();
        assertThat(first.page().locator("main")).containsText("has been withdrawn");
    }

    @Test
    void anExerciseIsBuiltCheckedHandedInAndMarkedInAnotherBrowser() throws IOException {
        Student instructor = JAR.laptop("/lessons/tigers");
        instructor.button("Share").click();
        instructor.page().locator("[name=exercise]").fill("B6:B45");
        instructor.button("Publish").click();
        String code = instructor.page().locator(".published b").textContent();
        List<FilePayload> files = new ArrayList<>();
        for (String[] attempt :
                new String[][] {{"=B5*(1-$B$1)", "Your sheet is right"}, {"=B5*(1-B1)", "check the $ signs"}}) {
            Student student = JAR.laptop("/s/" + code);
            student.enter("B6:B45", attempt[0]);
            student.press("Control+Enter");
            student.button("Check my sheet").click();
            assertThat(student.page().locator("#notices")).containsText(attempt[1]);
            Path file = student.page()
                    .waitForDownload(() -> student.link("Download").click())
                    .path();
            files.add(new FilePayload(files.size() + ".xlsx", "application/octet-stream", Files.readAllBytes(file)));
        }
        instructor.page().navigate("/");
        instructor.button("Use these in another browser").click();
        Student atHome = JAR.laptop(instructor.page().locator("#recovery-link").textContent());
        AccessibilityIT.assertAccessible(atHome);
        atHome.button("Use my workbooks here").click();
        atHome.link("Mark hand-ins").click();
        atHome.page().waitForURL("**/marks");
        atHome.field("Files to mark").setInputFiles(files.toArray(FilePayload[]::new));
        assertThat(atHome.page().locator("#tally")).hasText("1 of 2 passed.");
        assertThat(atHome.page().locator("#marks")).containsText("missing $");
        AccessibilityIT.assertAccessible(atHome);
        Path csv = atHome.page()
                .waitForDownload(() -> atHome.link("Download as CSV").click())
                .path();
        Assertions.assertEquals(3, Files.readAllLines(csv).size());
    }

    @Test
    void aLessonIsBuiltOneself() {
        Student student = JAR.laptop("/lessons/ricker");
        student.link("Build it yourself").click();
        student.page().waitForURL("**/exercises/ricker");
        student.sees("B6", "");
        student.button("Check my sheet").click();
        assertThat(student.field("Name box")).hasValue("A6");
    }
}
