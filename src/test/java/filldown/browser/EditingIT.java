package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Slips, slow connections and second tabs lose nothing. */
class EditingIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @Test
    void aFormulaThatDoesNotParseStaysInTheEditorWithItsFaultMarked() {
        Student student = JAR.laptop("/new");
        student.enter("B2", "=1+*2\n");
        assertThat(student.page().locator("#cell-note mark")).hasText("*");
        assertThat(student.field("Cell editor")).isFocused();
        student.press("Delete", "Enter");
        student.sees("B2", "3");
    }

    @Test
    void keysEditCancelAndClear() {
        Student student = JAR.laptop("/lessons/ricker");
        student.enter("B1", "99");
        student.press("Escape", "F2", "ArrowLeft", "Backspace", "Enter");
        student.sees("B1", "1.55");
        student.press("Delete");
        student.sees("B2", "");
        student.enter("G1", "=A1");
        for (String anchored : List.of("=$A$1", "=A$1", "=$A1", "=A1")) {
            student.press("F4");
            assertThat(student.field("Formula bar")).hasValue(anchored);
        }
    }

    @Test
    void anErrorExplainsItselfAndFormatsApply() {
        Student student = JAR.laptop("/new");
        student.enter("C8", "=1/B7\n=C8+1\n0.126\n");
        student.select("C9");
        assertThat(student.page().locator("#cell-note")).containsText("B7 is empty, and C8 divides by it");
        student.select("C10");
        student.field("Number format").selectOption("0%");
        student.sees("C10", "13%");
    }

    @Test
    void aSecondSheetIsAddedAndReadsTheFirst() {
        Student student = JAR.laptop("/lessons/ricker");
        student.button("Add a sheet").click();
        student.sees("B1", "");
        student.enter("A1", "=Model!B3*2\n");
        student.sees("A1", "100");
        student.link("Model").click();
        student.sees("A1", "α");
    }

    @Test
    void fastTypingOnASlowConnectionLosesNothing() {
        Student student = JAR.laptop("/new");
        List<Route> held = new ArrayList<>();
        student.page().route("**/edits?*", held::add);
        student.enter("A1", "1\n2\n=3+\n4\n=SUM(A1:A4)\n");
        assertThat(student.page().locator("#unsaved")).containsText("=SUM(A1:A4)");
        for (int request = 0; request < 5; request++) {
            student.page().waitForCondition(() -> !held.isEmpty());
            held.remove(0).resume();
        }
        student.sees("A5", "7");
        assertThat(student.page().locator("#unsaved .refused")).hasText("=3+");
    }

    @Test
    void anEditWhoseAnswerIsLostIsAppliedOnce() {
        Student student = JAR.laptop("/new");
        student.enter("A1", "1\n2\n");
        student.sees("A2", "2");
        student.page()
                .route(
                        "**/edits?*",
                        route -> {
                            route.fetch();
                            route.abort();
                        },
                        new Page.RouteOptions().setTimes(1));
        student.press("Control+z");
        student.sees("A2", "");
        student.waitUntilSaved();
        student.sees("A1", "1");
    }

    @Test
    void whatIsTypedOfflineIsSavedWhenTheConnectionIsBack() {
        Student student = JAR.laptop("/new");
        student.page().context().setOffline(true);
        student.enter("A1", "6\n=A1*7\n");
        assertThat(student.page().locator("#save-status")).containsText("Not saved: 2 changes");
        student.page().context().setOffline(false);
        student.sees("A2", "42");
    }

    @Test
    void twoTabsNeverSilentlyOverwriteEachOther() {
        Student first = JAR.laptop("/new");
        first.enter("A1", "1\n");
        first.waitUntilSaved();
        Student second = first.otherTab();
        first.enter("A2", "3");
        second.enter("B1", "2\n");
        second.waitUntilSaved();
        first.press("Enter");
        first.sees("B1", "2");
        first.button("Apply my change to it").click();
        first.sees("A2", "3");
        first.sees("B1", "2");
    }
}
