package filldown.web;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnalysisApiTest {
    @RegisterExtension
    static final App APP = new App();

    @Test
    void aMapIsDescribedAsTheApiPromises() {
        JsonNode answer = APP.create("?lesson=ricker&alpha=6.535")
                .get("/analysis?cell=B9")
                .json();
        assertThat(answer.at("/kind").asText()).isEqualTo("map");
        assertNear(answer.at("/equilibria/1/state/0").asDouble(), 2397.41040495);
        assertNear(answer.at("/equilibria/1/eigenvalues/0/re").asDouble(), -0.877172347);
        assertThat(answer.at("/equilibria/1/stability").asText()).isEqualTo("stable");
        assertThat(answer.at("/longRun").toString())
                .startsWith("{\"kind\":\"equilibrium\",\"period\":1,\"lyapunov\":-0.131");
        assertThat(answer.at("/linear").isNull()).isTrue();
        assertNear(
                APP.create("?lesson=fibonacci")
                        .get("/analysis?cell=B9")
                        .json()
                        .at("/linear/stableDistribution/0")
                        .asDouble(),
                0.61803398875);
    }

    @Test
    void bifurcationsAreListedAndWhatIsNoRecurrenceIsRefused() {
        App.Stored stored = APP.create("?lesson=constant-harvest");
        assertThat(stored.get("/bifurcations?cell=D20&parameter=B3&from=0&to=1")
                        .json()
                        .at("/points")
                        .toString())
                .isEqualTo("[{\"kind\":\"fold\",\"value\":0.25,\"period\":1}]");
        assertThat(stored.get("/analysis?cell=A20").status()).isEqualTo(422);
        assertThat(stored.get("/analysis?cell=nowhere").status()).isEqualTo(400);
        assertThat(stored.get("/bifurcations?cell=D20&parameter=B3&from=1&to=0").error())
                .contains("smaller number");
    }

    @Test
    void aCobwebSheetIsLiveAndASweepSheetIsATable() {
        App.Stored stored = APP.create("?lesson=ricker");
        stored.edit("{'op':'cobwebSheet','cell':'B9'}, {'op':'set','cell':'B1','input':'6.535'}");
        assertNear(
                stored.get("/cells?sheet=Cobweb&range=C3")
                        .json()
                        .at("/cells/C3/value")
                        .asDouble(),
                314.204909942);
        stored.edit("{'op':'sweepSheet','cell':'B9','parameter':'B1','from':1.535,'to':20}");
        assertNear(
                stored.get("/cells?sheet=Sweep&range=B3")
                        .json()
                        .at("/cells/B3/value")
                        .asDouble(),
                547.292951519);
        assertThat(stored.get("").json().at("/charts")).hasSize(3);
    }

    @Test
    void theDownloadHasTheFindingsWithTheValuesTheyHoldFor() throws IOException {
        try (XSSFWorkbook file = new XSSFWorkbook(new ByteArrayInputStream(
                APP.get("/lessons/ricker.xlsx?alpha=15.535").response().body()))) {
            StringBuilder text = new StringBuilder();
            file.getSheet("Findings").forEach(row -> text.append(row.getCell(0).getStringCellValue()));
            assertThat(text).contains("α = 15.535", "cycle of 10");
        }
    }

    @ParameterizedTest
    @MethodSource("filldown.lesson.EveryLessonTest#slugs")
    void everyLessonsTabAndPicturesAreServed(String slug) {
        Document tab = APP.get("/lessons/" + slug + "/analysis?_w=300").page();
        assertThat(tab.select(slug.matches("sweden|us-geometric|curve-fitting") ? "#analysis .notice" : "#verdict"))
                .isNotEmpty();
        tab.select("img")
                .forEach(picture -> assertThat(APP.get(picture.attr("src")).header("Content-Type"))
                        .isEqualTo("image/png"));
    }

    @Test
    void aFitChangesNothingAndAGoalWithoutASolutionIsRefused() {
        App.Stored stored = APP.create("?lesson=verhulst");
        JsonNode fit = stored.post("/fit", "{'observed':'E7:E25','model':'F7:F25','parameters':['B2','B3']}")
                .json();
        assertNear(fit.at("/sse").asDouble(), 838.591102);
        assertThat(fit.at("/parameters/0/cell").asText()).isEqualTo("B2");
        assertThat(fit.has("rSquared")).isTrue();
        assertThat(stored.get("").json().at("/revision").asInt()).isEqualTo(1);
        assertThat(stored.post("/goal", "{'cell':'G4','value':-1,'by':'B3'}").status())
                .isEqualTo(422);
    }
}
