package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.LoadState;
import com.microsoft.playwright.options.MouseButton;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What Excel hands do without looking. */
class HabitsIT {
    @RegisterExtension
    static final RunningJar JAR = RunningJar.SHARED;

    @Test
    void referencesAreClickedDraggedAndArrowedIntoAFormula() {
        Student student = JAR.laptop("/lessons/ricker");
        student.enter("D12", "=");
        student.cell("B1").click();
        student.press("F4");
        student.type("*");
        student.press("ArrowLeft", "ArrowLeft", "ArrowUp");
        student.type("+su");
        assertThat(student.page().locator("#function-help")).containsText("SUM(numbers");
        student.press("Tab");
        student.drag(student.cell("A6"), student.cell("A8"));
        assertThat(student.page().locator("#references .fixed")).hasCount(1);
        assertThat(student.page().locator("#references .moving.colour-2")).hasCount(1);
        assertThat(student.page().locator(".formula-row .colour-2")).hasText("A6:A8");
        student.type(")\n");
        student.seesInput("D12", "=$B$1*B11+SUM(A6:A8)");
        assertThat(student.page().locator("#announcer")).containsText("D12 is ");
    }

    @Test
    void aReferenceIsClickedOnAnotherSheet() {
        Student student = JAR.laptop("/lessons/ricker");
        student.button("Add a sheet").click();
        student.sees("B1", "");
        student.type("=2*");
        student.link("Model").click();
        student.sees("B3", "50");
        student.cell("B3").click();
        student.press("Enter");
        student.sees("A1", "100");
    }

    @Test
    void cellsAreCopiedCutAndPastedAlsoToAndFromOtherPrograms() {
        Student student = JAR.laptop("/new");
        student.page().context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        student.enter("A1", "2\t=A1*3\n");
        student.sees("B1", "6");
        student.select("A1:B1");
        student.press("Control+c");
        Assertions.assertEquals(
                "2\t6",
                student.page()
                        .evaluate("navigator.clipboard.readText()")
                        .toString()
                        .strip());
        student.select("A3");
        student.press("Control+v", "ArrowDown", "Control+Shift+v");
        student.seesInput("B3", "=A3*3");
        student.seesInput("B4", "6");
        student.select("A1");
        student.press("Control+x", "ArrowDown", "Control+v");
        student.seesInput("B1", "=A2*3");
        student.page().evaluate("navigator.clipboard.writeText('t\\tN\\n1\\t1,500\\n2\\t=1+1')");
        student.select("D1");
        student.press("Control+v");
        student.sees("E2", "1500");
        student.sees("E3", "=1+1");
        student.button("Read it as 1.5").click();
        student.sees("E2", "1.5");
    }

    @Test
    void cellsAreFilledInEveryWay() {
        Student student = JAR.laptop("/new");
        student.enter("A2", "0\n1\n");
        student.select("A2:A3");
        student.menu("Cells", "Fill to row…");
        student.type("12\n");
        student.sees("A12", "10");
        student.enter("B2", "=A2^2\n");
        student.select("B2");
        student.page().locator("#fill-handle").dblclick();
        student.sees("B12", "100");
        student.select("B12:D12");
        student.press("Control+r");
        student.sees("C12", "10000");
        student.enter("E2:F3", "=A2+1");
        student.press("Control+Enter");
        student.seesInput("F3", "=B3+1");
        student.select("A2:A3");
        student.drag(student.page().locator("#fill-handle"), student.cell("A1"));
        student.sees("A1", "-1");
        student.enter("C6:D6", "=TRANSPOSE(A4:A5)");
        student.press("Control+Shift+Enter");
        student.sees("D6", "3");
    }

    @Test
    void keysAndTheNameBoxJumpAndSelect() {
        Student student = JAR.laptop("/lessons/ricker?steps=500");
        student.select("B5");
        for (String move : List.of(
                "Control+ArrowDown B505",
                "Home A505",
                "Meta+ArrowUp A1",
                "Control+End E505",
                "Control+Home A1",
                "Control+Shift+ArrowRight A1:C1",
                "Control+Space A:C")) {
            student.press(move.split(" ")[0]);
            assertThat(student.field("Name box")).hasValue(move.split(" ")[1]);
        }
        student.select("A5:A8");
        assertThat(student.page().locator("#totals")).hasText("Sum 6 · Mean 1.5 · Count 4");
        student.select("early");
        student.waitUntilSaved();
        student.press("PageDown");
        assertThat(student.field("Name box")).hasValue(Pattern.compile("A2\\d"));
        student.select("EARLY");
        assertThat(student.field("Name box")).hasValue("early");
    }

    @Test
    void columnsThatLieApartAreChartedAndAPointNamesItsRow() {
        Student student = JAR.laptop("/lessons/tigers");
        student.select("A4:A15");
        student.page().keyboard().down("Control");
        student.drag(student.cell("E4"), student.cell("E15"));
        student.page().keyboard().up("Control");
        student.button("Insert chart").click();
        assertThat(student.chart()).hasAttribute("alt", Pattern.compile("^Chart: rounded yearly against year"));
        student.page().waitForLoadState(LoadState.NETWORKIDLE);
        BoundingBox box = student.chart().boundingBox();
        AtomicInteger tries = new AtomicInteger();
        student.page().waitForCondition(() -> {
            student.page().mouse().move(box.x + box.width / 2, box.y + tries.addAndGet(3) % 200);
            return student.page().locator("#point-tip").isVisible();
        });
        assertThat(student.page().locator("#point-tip")).containsText("rounded yearly: (");
        assertThat(student.page().locator("#charted-row")).isVisible();
        student.button("Delete chart").click();
        assertThat(student.page().locator("#chart")).hasAttribute("data-count", "1");
    }

    @Test
    void rowsColumnsAndSheetsAreInsertedRenamedAndDeleted() {
        Student student = JAR.laptop("/lessons/ricker");
        student.cell("B2").click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
        student.button("Insert rows above").click();
        student.seesInput("B7", "=$B$1*B6*EXP(-$B$3*B6)");
        student.menu("Cells", "Insert columns to the left");
        student.sees("C3", "0.000783");
        student.select("C3");
        student.menu("Cells", "Delete rows");
        student.sees("C6", "#REF!");
        student.menu("Sheet", "Rename this sheet…");
        student.type("Fish\n");
        student.button("Add a sheet").click();
        student.sees("A1", "");
        student.menu("Sheet", "Delete this sheet");
        assertThat(student.page().locator("#sheet-tabs a")).hasText(new String[] {"Fish"});
    }

    @Test
    void cellsAreFormattedFrozenWidenedAndShownLarger() {
        Student student = JAR.laptop("/lessons/ricker?steps=500");
        student.select("B6");
        student.button("Fewer decimals").click();
        student.sees("B6", "73.803296");
        student.press("Control+b");
        assertThat(student.cell("B6")).hasClass(Pattern.compile("bold"));
        BoundingBox header = student.page().locator("th[aria-colindex='3']").boundingBox();
        student.page().mouse().move(header.x + header.width - 2, header.y + 9);
        student.page().mouse().down();
        student.page().mouse().move(header.x + 172, header.y + 9);
        student.page().mouse().up();
        assertThat(student.page().locator("#cells")).hasAttribute("data-widths", Pattern.compile("1:172"));
        student.select("A5");
        student.menu("Sheet", "Freeze the rows above");
        assertThat(student.page().locator("thead #B4")).isVisible();
        student.select("A400");
        student.sees("A400", "395");
        assertThat(student.cell("B4")).isInViewport();
        student.press("Control+`");
        student.sees("A400", "=A399+1");
        student.menu("Sheet", "Larger text");
        assertThat(student.page().locator("#cells")).hasAttribute("data-row-height", "35");
    }

    @Test
    void anyNumberBecomesASlider() {
        Student student = JAR.laptop("/new");
        student.enter("A1", "catch\t1,500\n");
        assertThat(student.page().locator("#notices")).containsText("was read as 1500");
        student.select("B1");
        student.menu("Cells", "Make a slider…");
        student.type("1000\t2000\t50\n");
        student.page().locator("#controls [type=range]").press("ArrowRight");
        student.sees("B1", "1550");
    }

    @Test
    void aPhoneEditsFillsSlidesAndDownloads() {
        Student student = JAR.phone("/lessons/ricker?steps=10");
        student.cell("B6").tap();
        student.cell("B6").tap();
        student.field("Cell editor").fill("=B5*$B$1");
        student.press("Enter");
        student.sees("B6", "76.75");
        student.cell("B6").tap();
        student.button("Fill down").tap();
        student.button("Fill").tap();
        student.seesInput("B15", "=B14*$B$1");
        student.page().locator("[type=range][data-name=x0]").tap();
        assertThat(student.cell("B3")).hasText(Pattern.compile("^2\\d{3}$"));
        Assertions.assertEquals(
                "The Ricker model.xlsx",
                student.page()
                        .waitForDownload(() -> student.link("Download").tap())
                        .suggestedFilename());
    }
}
