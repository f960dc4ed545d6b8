package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FitIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @Test
    void pastedCountsWithUnevenYearsBecomeADownloadedFittedWorkbook() throws IOException {
        Student student = JAR.laptop("/new");
        student.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        String counts = IntStream.of(0, 1, 3, 4, 7, 10, 11, 15, 20)
                .mapToObj(year -> (2000 + year) + "\t" + 800 / (1 + 39 * Math.pow(1.5, -year)))
                .collect(Collectors.joining("\n", "year\totters\n", ""));
        student.page().evaluate("text => navigator.clipboard.writeText(text)", counts);
        student.press("Control+v");
        student.sees("B2", "20");
        student.select("A:B");
        student.tab("Fit").click();
        student.button("Fit a growth model").click();
        assertThat(student.page().locator("#ranking strong").first()).hasText("Verhulst");
        student.button("Build the Verhulst sheet").click();
        student.sees("B1", "0.5");
        Download download =
                student.page().waitForDownload(() -> student.link("Download").click());
        try (XSSFWorkbook file = new XSSFWorkbook(Files.newInputStream(download.path()))) {
            Assertions.assertEquals(
                    800, file.getSheet("Verhulst").getRow(1).getCell(1).getNumericCellValue(), 1e-4);
            Assertions.assertEquals(
                    "SUM(I6:I14)",
                    file.getSheet("Verhulst").getRow(0).getCell(8).getCellFormula());
        }
    }

    @Test
    void theLessonsFitFollowsTheSlidersAndIsAppliedInOneStep() {
        Student student = JAR.laptop("/lessons/verhulst");
        student.tab("Fit").click();
        assertThat(student.page().locator("#fit-status")).containsText("RMSE 13.028");
        student.page().locator("[type=range][data-name=r]").press("ArrowLeft");
        assertThat(student.page().locator("#fit-status")).not().containsText("RMSE 13.028");
        student.button("Fit").click();
        assertThat(student.page().locator("#fit-result")).containsText("305.2768");
        AccessibilityIT.assertAccessible(student);
        student.button("Apply").click();
        assertThat(student.cell("G4")).containsText("838.591");
        student.button("Undo").click();
        student.sees("B3", "300");
    }

    @Test
    void aLongFitShowsItsProgressAndIsCancelled() {
        Student student = JAR.laptop("/lessons/verhulst?steps=100000");
        student.tab("Fit").click();
        student.button("Fit").click();
        assertThat(student.page().locator("#notices")).containsText("The least RMSE so far");
        student.button("Cancel").click();
        assertThat(student.page().locator("#notices")).isEmpty();
    }

    @Test
    void goalSeekFindsTheEmigrationThatHoldsACitySteady() {
        Student student = JAR.laptop("/lessons/emigration?leaving=100");
        student.tab("Fit").click();
        student.field("Make the cell").click();
        student.type("B16\t150 000\tB2\n");
        student.button("Use this value").click();
        student.sees("B2", "3000");
    }
}
