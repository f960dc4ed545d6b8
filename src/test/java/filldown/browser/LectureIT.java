package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Ricker lecture from start to end, in Chromium. */
class LectureIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    private static XSSFWorkbook download(Student student) throws IOException {
        return new XSSFWorkbook(
                student.page().waitForDownload(student.link("Download")::click).createReadStream());
    }

    @Test
    void aStudentFollowsTheLessonAndDownloadsIt() throws IOException {
        Student student = JAR.laptop("/");
        student.link("The Ricker model").click();
        for (Locator part :
                List.of(student.field("Formula bar"), student.cell("B19"), student.chart(), student.button("Share"))) {
            assertThat(part).isInViewport();
        }
        student.cell("B6").click();
        assertThat(student.field("Formula bar")).hasValue("=$B$1*B5*EXP(-$B$2*B5)");
        student.page().evaluate("window.sameLoad = true");

        student.cell("B1").click();
        student.type("6.535\n");
        student.sees("B6", "314.2049099");
        assertThat(student.chart()).hasAttribute("alt", Pattern.compile("from 50 to 2393 "));
        student.field("α").fill("15.535");
        student.press("Enter");
        student.sees("B6", "746.9278158");
        assertThat(student.chart()).hasAttribute("alt", Pattern.compile("from 50 to 7298 "));
        student.page().waitForFunction("() => document.querySelector('#chart img').naturalWidth > 1000");
        Assertions.assertThat(student.page().evaluate("window.sameLoad")).isEqualTo(true);

        XSSFWorkbook file = download(student);
        Assertions.assertThat(file.getSheetAt(0).getRow(0).getCell(1).getNumericCellValue())
                .isEqualTo(15.535);
        Assertions.assertThat(file.getSheetAt(0).getRow(44).getCell(1).getCellFormula())
                .isEqualTo("$B$1*B44*EXP(-$B$2*B44)");
    }

    @Test
    void aStudentBuildsTheSameInABlankSheetAndFindsItTheNextDay() throws IOException {
        Student student = JAR.laptop("/");
        student.link("Blank sheet").click();
        student.cell("A1").click();
        student.type("alpha\t1.535\nbeta\t0.000783\n\nn\tx\n0\t50\n1\t=B1");
        student.press("F4");
        student.type("*B5*exp(-B2");
        student.press("F4");
        student.type("*B5)\n");
        student.sees("B6", "73.8032956");

        student.drag(student.cell("A5"), student.cell("A6"));
        student.drag(student.page().locator("#fill-handle"), student.cell("A20"));
        student.cell("B6").click();
        student.page().keyboard().down("Shift");
        student.cell("B20").click();
        student.page().keyboard().up("Shift");
        student.press("Control+d");
        student.sees("A15", "10");
        student.sees("B15", "507.4077129");
        assertThat(student.field("alpha")).hasValue("1.535");

        student.drag(student.cell("A4"), student.cell("B20"));
        student.button("Insert chart").click();
        student.field("Chart title").fill("My fish");
        student.field("x axis title").fill("season");
        student.field("y axis title").fill("fish");
        student.field("Gridlines").uncheck();
        student.field("Workbook title").fill("Lab 1");
        assertThat(student.chart()).hasAttribute("alt", Pattern.compile("^My fish: fish against season"));
        XSSFChart chart = download(student)
                .getSheetAt(0)
                .getDrawingPatriarch()
                .getCharts()
                .get(0);
        Assertions.assertThat(chart.getCTChart().toString())
                .contains("My fish", "season", "$B$5:$B$20")
                .doesNotContain("Gridlines");

        JAR.stop();
        JAR.start();
        student.page().navigate("/");
        student.link("Lab 1").click();
        student.sees("B15", "507.4077129");
        assertThat(student.chart()).hasAttribute("alt", Pattern.compile("^My fish"));
    }

    @Test
    void aSliderPreviewsWhileDraggedAndIsOneUndoStep() {
        Student student = JAR.laptop("/lessons/ricker");
        Locator slider = student.page().locator("[type=range][data-name=alpha]");
        student.pointAt(slider);
        student.page().mouse().down();
        student.page().mouse().move(slider.boundingBox().x + slider.boundingBox().width + 5, slider.boundingBox().y);
        student.sees("B1", "25");
        assertThat(student.page()).hasURL(Pattern.compile("/lessons/ricker$"));
        student.page().mouse().up();
        student.waitUntilSaved();
        student.press("Control+z");
        student.sees("B1", "1.535");
        assertThat(slider).hasValue("1.535");
        assertThat(student.button("Undo")).isDisabled();
        student.button("Redo").click();
        student.sees("B1", "25");
    }

    @Test
    void setsAndStepsChangeTheTableWhichScrollsToItsEnd() {
        Student student = JAR.laptop("/lessons/ricker");
        student.link("Damped swings").click();
        student.sees("B1", "6.535");
        student.field("steps").fill("100000");
        student.press("Enter");
        assertThat(student.chart()).hasAttribute("alt", Pattern.compile("100001 points"));
        student.page().locator("#scroller").evaluate("grid => grid.scrollTop = 100000 * 26");
        student.sees("B100005", "2397.410405");
        assertThat(student.cell("B100005")).isInViewport();
        Assertions.assertThat(student.page().locator("#cells tr").count()).isLessThan(120);
    }

    @Test
    void withoutJavaScriptTheFormAndTheDownloadWork() throws IOException {
        Student student = JAR.visit(new Browser.NewContextOptions().setJavaScriptEnabled(false), "/lessons/ricker");
        student.field("α").fill("6.535");
        student.button("Apply").click();
        student.sees("B6", "314.2049099");
        Assertions.assertThat(
                        download(student).getSheetAt(0).getRow(0).getCell(1).getNumericCellValue())
                .isEqualTo(6.535);
    }

    @Test
    void onAPhoneTheSlidersStayBesideTheChartAndACellCanBeEdited() {
        Student student = JAR.phone("/lessons/ricker");
        assertThat(student.field("α")).isInViewport();
        assertThat(student.chart()).isInViewport();
        Assertions.assertThat(student.page().evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(390);
        student.cell("B1").tap();
        student.field("Formula bar").fill("6.535");
        student.press("Enter");
        student.sees("B6", "314.2049099");
    }
}
