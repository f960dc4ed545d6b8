package filldown.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
    @RegisterExtension
    static final App APP = new App();

    @Test
    void theCataloguesAreListed() {
        assertThat(APP.get("/health").status()).isEqualTo(200);
        assertThat(APP.get("/api/lessons").json().at("/lessons/0/slug").asText())
                .isEqualTo("ricker");
        assertThat(APP.get("/api/functions").json().at("/functions/0/help").asText())
                .startsWith("ABS(number)");
    }

    @Test
    void aWorkbookStartsFromALessonWithValues() {
        App.Stored book = APP.create("?lesson=ricker&alpha=6.535&steps=10");
        assertThat(book.get("").json().at("/parameters/0").toString())
                .isEqualTo("{\"name\":\"alpha\",\"sheet\":\"Model\",\"cell\":\"B1\",\"value\":6.535}");
        assertThat(book.cell("B15").path("value").asDouble()).isCloseTo(2191.17208150, within(1e-7));
        assertThat(book.cell("B16").isMissingNode()).isTrue();
    }

    @Test
    void cellsHaveAFormulaAValueOrAnErrorAndTheirText() {
        App.Stored book = APP.create("");
        book.edit("{'op':'set','cell':'A1','input':'=1/3'}, {'op':'set','cell':'A2','input':'α'},"
                + "{'op':'set','cell':'A3','input':'true'}, {'op':'set','cell':'B1','input':'=LN(0)'}");
        assertThat(book.get("/cells?range=A1:A9").text().replace('"', '\''))
                .isEqualTo("{'cells':{'A1':{'formula':'=1/3','value':0.3333333333333333,'text':'0.333333333'},"
                        + "'A2':{'value':'α','text':'α'},'A3':{'value':true,'text':'TRUE'}}}");
        assertThat(book.cell("B1").path("error").asText()).isEqualTo("#NUM!");
        assertThat(book.cell("B1").has("value")).isFalse();
    }

    @Test
    void anEditMayUseASheetThatTheSameRequestAdds() {
        App.Stored book = APP.create("");
        book.edit("{'op':'addSheet','name':'My data'}, {'op':'set','sheet':'my data','cell':'A1','input':'=ROW()'},"
                + "{'op':'fill','sheet':'My data','from':'A1','to':'A1:A5'}");
        assertThat(book.get("/cells?sheet=My%20data")
                        .json()
                        .at("/cells/A5/value")
                        .asInt())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'op':'set','cell':'B6','input':'=1+'}            | ends
            {'op':'set','cell':'B0','input':'1'}              | not a cell
            {'op':'set','cell':'B1:B2','input':'1'}           | one cell
            {'op':'set','cell':'B1'}                          | “input” is missing
            {'op':'set','cell':'B1','input':[1]}              | must be text
            {'op':'set','cell':'B1','input':'1','shet':'x'}   | “shet” is not known
            {'op':'set','sheet':'x','cell':'B1','input':'1'}  | no sheet named
            {'op':'fill','from':'A1','to':'A1:XFD1048576'}    | limit
            {'op':'format','range':'A1','code':'bold'}        | not a number format
            {'op':'chart','range':'Y1:Z9'}                    | no numbers
            {'op':'deleteChart','index':3}                    | no chart 3
            {'op':'explode'}                                  | is not an edit
            7                                                 | JSON object
            {                                                 | not valid JSON
            """)
    void aRefusedEditNamesItsCauseAndChangesNothing(String edit, String cause) {
        App.Stored book = APP.create("");
        App.Answer answer = book.edit("{'op':'set','cell':'A1','input':'1'}, " + edit);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.error()).contains(cause);
        assertThat(book.get("/cells").json().path("cells")).isEmpty();
    }

    @Test
    void changingNeedsTheWorkbooksOwnKey() {
        App.Stored book = APP.create("");
        String edit = "{'op':'title','title':'Mine'}";
        assertThat(APP.post("/api/workbooks/" + book.id() + "/edits", "{}").status())
                .isEqualTo(401);
        assertThat(new App.Stored(APP, book.id(), APP.create("").key())
                        .edit(edit)
                        .status())
                .isEqualTo(403);
        assertThat(new App.Stored(APP, "unknown", book.key()).edit(edit).status())
                .isEqualTo(404);
        assertThat(book.edit(edit).json().path("revision").asInt()).isEqualTo(2);
    }

    @Test
    void aWorkbookThatHasMovedOnAnswers409ButARepeatedRequestDoesNot() {
        App.Stored book = APP.create("");
        String request = "{'revision':1,'receipt':'%s','edits':[{'op':'set','cell':'A1','input':'1'}]}";
        assertThat(Stream.of("first", "first", "second")
                        .map(receipt ->
                                book.post("/edits", request.formatted(receipt)).status()))
                .containsExactly(200, 200, 409);
        assertThat(book.get("").json().path("revision").asInt()).isEqualTo(2);
    }

    @Test
    void editsThatRaceWithoutARevisionAreAllKept() {
        App.Stored book = APP.create("");
        IntStream.rangeClosed(1, 20)
                .mapToObj(row ->
                        CompletableFuture.runAsync(() -> book.edit("{'op':'set','cell':'A" + row + "','input':'1'}")))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(book.get("/cells").json().path("cells")).hasSize(20);
    }

    @Test
    void aChartIsInsertedChangedDrawnAndUndone() {
        App.Stored book = APP.create("?lesson=ricker");
        book.edit("{'op':'chart','range':'A4:B45'}, {'op':'chart','index':1,'title':'Mine','y':{'log':true}}");
        assertThat(book.get("").json().at("/charts/1/title").asText()).isEqualTo("Mine");
        assertThat(APP.get("/w/" + book.id() + "/charts/1.png").header("Content-Type"))
                .isEqualTo("image/png");
        book.edit("{'op':'undo'}");
        assertThat(APP.get("/w/" + book.id() + "/charts/1.png").status()).isEqualTo(404);
    }

    @Test
    void whatIsNotThereIsRefusedInJson() {
        assertThat(APP.post("/api/workbooks?lesson=dragons", "").error()).contains("no lesson named “dragons”");
        assertThat(APP.post("/api/workbooks?lesson=ricker&alfa=2", "").error()).contains("no parameter named “alfa”");
        assertThat(APP.get("/api/nothing").error()).contains("nothing at this address");
    }
}
