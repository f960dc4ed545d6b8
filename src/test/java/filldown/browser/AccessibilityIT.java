package filldown.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No kind of page has a WCAG 2.1 AA violation that axe-core can find. */
class AccessibilityIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    static void assertAccessible(Student student) {
        List<String> violations = new AxeBuilder(student.page())
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa")).analyze().getViolations().stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml() + " "
                                        + rule.getNodes().get(0).getFailureSummary())
                        .toList();
        assertThat(violations).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/new",
                "/lessons/competition",
                "/equation?text=dx/dt=r%20x",
                "/equation?text=x(n%2B1)=a/b%20x",
                "/matrix",
                "/nowhere"
            })
    void aPageOnALaptopAndOnAPhone(String path) {
        assertAccessible(JAR.laptop(path));
        assertAccessible(JAR.phone(path));
    }

    @Test
    void theTabsHintsMenusAndDialogsOfAWorkbook() {
        Student student = JAR.laptop("/lessons/cohorts");
        student.enter("B12", "7\n");
        student.button("Fix").waitFor();
        student.tab("Analysis").click();
        student.page().locator("#verdict").waitFor();
        assertAccessible(student);
        student.tab("Edit chart").click();
        student.enter("H2", "=B1+su");
        assertAccessible(student);
        student.press("Escape");
        student.button("Cells").click();
        assertAccessible(student);
        student.button("Fill to row…").click();
        assertAccessible(student);
    }
}
