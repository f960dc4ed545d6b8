package filldown.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import filldown.exchange.Opened;
import filldown.exchange.Reading;
import filldown.workbook.ParameterSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharesTest {
    @RegisterExtension
    static final App APP = new App();

    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static String publish(App.Stored stored, String terms) {
        App.Answer answer = stored.post("/shares", terms);
        assertThat(answer.status()).as(answer.text()).isEqualTo(201);
        return answer.json().path("code").asText();
    }

    @Test
    void aShareIsASnapshotThatRevealsNothingOfItsSource() {
        App.Stored instructor = APP.create("?lesson=ricker&alpha=3");
        String code = publish(instructor, "");
        instructor.edit("{'op':'set','cell':'B1','input':'4'}");
        App.Stored student = APP.create("?share=" + code.toLowerCase(Locale.ROOT));
        assertThat(code).matches("[^01OIL58BS]{10}");
        assertThat(student.cell("B1").path("value").asInt()).isEqualTo(3);
        Stream.of("", "/sharing", "/projector", "/sets")
                .forEach(route -> assertThat(APP.get("/s/" + code + route).text())
                        .doesNotContain("did not work", instructor.id(), instructor.key()));
        publish(instructor, "{'code':'" + code + "'}");
        assertThat(APP.get("/w/" + student.id()).text()).contains("newer version");
        student.edit("{'op':'clear','range':'B1'}");
        student.edit("{'op':'reset'}");
        assertThat(student.cell("B1").path("value").asInt()).isEqualTo(3);
        assertThat(APP.send("DELETE", "/api/shares/" + code, new byte[0], "Authorization", "Bearer " + instructor.key())
                        .status())
                .isEqualTo(200);
        assertThat(List.of(APP.get("/s/" + code).status(), student.get("").status()))
                .containsExactly(410, 200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            'set','cell':'B1','input':'2' # 200
            'parameters','values':{'steps':80} # 200
            'set','cell':'G2','input':'=B9' # 200
            'set','cell':'B9','input':'2' # 400
            'fill','from':'B3','to':'B3:B9' # 400
            'clear','range':'A44:B44' # 400
            'move','from':'B1','to':'G1' # 400
            'insertRows','range':'A2' # 400
            'paste','cell':'B3','text':'1\\n2' # 400
            'renameSheet','name':'Other' # 400
            """)
    void locksHoldAgainstEveryKindOfEdit(String edit, int status) {
        App.Stored student =
                APP.create("?share=" + publish(APP.create("?lesson=ricker"), "{'lock':'all','ranges':'G1:G5'}"));
        assertThat(student.edit("{'op':" + edit + "}").status()).isEqualTo(status);
    }

    @Test
    void everyChangingRouteRefusesAMissingKeyAndAnotherPersons() {
        App.Stored owner = APP.create("?lesson=ricker");
        App.Stored other = APP.create("");
        String code = publish(owner, "{'exercise':'B6:B45'}");
        String workbook = "/api/workbooks/" + owner.id();
        for (String route : List.of(
                "POST " + workbook + "/edits",
                "POST " + workbook + "/shares",
                "POST /w/" + owner.id() + "/rename",
                "POST /w/" + owner.id() + "/delete",
                "DELETE /api/shares/" + code,
                "POST /s/" + code + "/withdraw",
                "POST /api/shares/" + code + "/marks",
                "GET /s/" + code + "/marks")) {
            String[] parts = route.split(" ");
            assertThat(APP.send(parts[0], parts[1], new byte[0]).status())
                    .as(route)
                    .isEqualTo(401);
            assertThat(APP.send(parts[0], parts[1], new byte[0], "Authorization", "Bearer " + other.key())
                            .status())
                    .as(route)
                    .isEqualTo(403);
        }
        assertThat(other.post("/shares", "{'code':'" + code + "'}").status()).isEqualTo(403);
    }

    @Test
    void aSolutionReachesNoPageJsonOrDownload() {
        App.Stored instructor = APP.create("?lesson=ricker");
        App.Stored student = APP.create("?share=" + publish(instructor, "{'exercise':'B6:B45'}"));
        for (App.Answer answer : List.of(
                student.get("/cells"),
                student.get("/check"),
                student.get("/analysis"),
                APP.get("/w/" + student.id()),
                APP.get("/w/" + student.id() + ".csv"))) {
            assertThat(answer.text()).doesNotContain("EXP(-", "73.80");
        }
        assertThat(Opened.of(APP.get("/w/" + student.id() + ".xlsx").response().body(), Reading.ANY)
                        .workbook()
                        .toString())
                .doesNotContain("function=EXP");
    }

    @Test
    void markupAndFormulasStayTextAndABadHandInDoesNotStopTheRest() throws IOException {
        App.Stored instructor = APP.create("?lesson=ricker");
        instructor.edit("{'op':'title','title':'" + MARKUP + "'},{'op':'saveSet','title':'=1+1" + MARKUP
                + "','note':'@SUM(1)" + MARKUP + "'}");
        String code = publish(
                instructor, "{'exercise':'B6:B45','instructions':'**Go** " + MARKUP + " [x](javascript:alert(1))'}");
        for (String route : List.of("", "/projector", "/sets?_compare=1-1-img-src-x-onerror-alert-1")) {
            Document page = APP.get("/s/" + code + route).page();
            assertThat(page.text()).contains(MARKUP);
            assertThat(page.select("[onerror], a[href^=javascript]")).isEmpty();
        }
        assertThat(APP.get("/s/" + code).page().select("#handout").html()).contains("<strong>Go</strong>", "&lt;img");
        assertThat(APP.get("/s/" + code + "/sets/all.csv").text()).contains("'=1+1", "'@SUM");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String[] file : new String[][] {
                {"=cmd.xlsx", "/health"}, {"a.xlsx", "/lessons/ricker.xlsx?alpha=9"}, {"b.xlsx", "/s/" + code + ".xlsx"}
            }) {
                zip.putNextEntry(new ZipEntry(file[0]));
                zip.write(APP.get(file[1]).response().body());
            }
        }
        JsonNode marks = APP.send(
                        "POST",
                        "/api/shares/" + code + "/marks",
                        bytes.toByteArray(),
                        "Authorization",
                        "Bearer " + instructor.key())
                .json();
        assertThat(marks.path("rows").findValuesAsText("slip")).containsExactly("unreadable", "", "empty");
        assertThat(marks.path("csv").asText()).contains("'=cmd.xlsx,no", "a.xlsx,yes");
    }

    @Test
    void setsComeInWholeOrNotAtAll() {
        App.Stored stored = APP.create("?lesson=tigers");
        assertThat(stored.edit("{'op':'addSets','text':'set,decline\\nA,0.1\\nB,much'}")
                        .error())
                .startsWith("Row 3: decline must be a number");
        assertThat(stored.edit("{'op':'addSets','text':'set,declin\\nA,0.1'}").error())
                .startsWith("Row 1: there is no parameter named “declin”");
        assertThat(stored.workbook().sets()).hasSize(3);
        stored.edit(
                "{'op':'addSets','text':'name;note;decline\\nFast;Poaching;0,25'},{'op':'changeSet','name':'fast','place':0},{'op':'parameters','values':{'set':'Fast'}}");
        assertThat(stored.workbook().sets().get(0))
                .isEqualTo(new ParameterSet("fast", "Fast", "Poaching", Map.of("decline", 0.25)));
        assertThat(stored.cell("B6").path("value").asDouble()).isEqualTo(112.5);
    }
}
