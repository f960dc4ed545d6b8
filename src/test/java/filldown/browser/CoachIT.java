package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoachIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            B6:B45 # =$B$1*B5*EXP(-B2*B5) # has slid to B3
            B6:B45 # =$B$1*$B$5*EXP(-$B$2*$B$5) # all give the same value
            B6:B45 # =1.535*B5*EXP(-$B$2*B5) # the value of α
            B6:B45 # =$B$1*B5*e^(-$B$2*B5) # Excel has no e
            B6:B45 # =$B$1*B5EXP(-$B$2*B5) # side by side
            B15 # 400 # a typed number
            """)
    void aSlipIsExplainedFixedAndTheFixUndone(String cells, String typed, String words) {
        Student student = JAR.laptop("/lessons/ricker");
        student.enter(cells, typed);
        student.press("Control+Enter");
        assertThat(student.page().locator("#hints")).containsText(words);
        assertThat(student.cell(cells.split(":")[0])).hasClass(Pattern.compile("hinted"));
        student.button("Fix").click();
        student.seesInput("B15", "=$B$1*B14*EXP(-$B$2*B14)");
        student.press("Control+z");
        student.button("Dismiss").click();
        assertThat(student.page().locator("#hints li")).hasCount(0);
    }

    @Test
    void theMinusOfAPowerAndAMissingSignAreMended() {
        Student student = JAR.laptop("/new");
        student.enter("A1", "3\n=-A1^2\n");
        student.button("Fix").click();
        student.sees("A2", "-9");
        student.enter("A3", "=2A1(1+A1)\n");
        student.button("Write =2*A1*(1+A1)").click();
        student.sees("A3", "24");
    }
}
