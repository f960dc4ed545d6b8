package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnalysisIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @Test
    void theVerdictChangesAsAlphaCrossesESquared() {
        Student student = JAR.laptop("/lessons/ricker?alpha=7.385");
        student.tab("Analysis").click();
        Locator positive = student.page().locator(".equilibrium .badge").nth(1);
        assertThat(positive).hasText("stable");
        student.page().locator("[type=range][data-name=alpha]").press("ArrowRight");
        assertThat(positive).hasText("unstable");
        assertThat(student.page().locator("#verdict")).containsText("cycle of 2");
    }

    @Test
    void theDiagramZoomsOnADragAndSetsTheParameterOnAClick() {
        Student student = JAR.laptop("/lessons/ricker");
        student.tab("Analysis").click();
        Locator diagram = student.page().locator("#diagram img").first();
        diagram.scrollIntoViewIfNeeded();
        assertThat(diagram).not().hasJSProperty("naturalWidth", 0);
        diagram.click();
        assertThat(student.cell("B1")).hasText(Pattern.compile("^1[01]\\."));
        diagram.dragTo(diagram, new Locator.DragToOptions().setTargetPosition(100, 50));
        assertThat(student.page().locator("#along [name=_to]")).hasValue(Pattern.compile("^1[01]\\."));
        student.button("Add to workbook").first().click();
        assertThat(student.page().locator("#sheet-tabs")).containsText("Cobweb");
    }
}
