package filldown.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PagesTest {
    @RegisterExtension
    static final App APP = new App();

    private static final String EDIT = "{\"edits\":[{\"op\":\"set\",\"cell\":\"B1\",\"input\":\"6.535\"}]}";

    private static String pathIn(App.Answer parts) {
        return parts.page().select("#state").attr("data-path");
    }

    private static String cookieIn(App.Answer answer) {
        return answer.header("Set-Cookie").split(";")[0];
    }

    @Test
    void lookingAtALessonAppliesItsValuesAndStoresNothing() {
        App.Answer answer = APP.get("/lessons/ricker?set=chaos&alpha=6.535");
        assertThat(answer.page().select("#B6").text()).isEqualTo("314.2049099");
        assertThat(answer.header("Set-Cookie")).isEmpty();
        assertThat(answer.header("Content-Type")).containsIgnoringCase("utf-8");
    }

    @Test
    void aSlipInAnAddressIsExplainedAndTheRestApplies() {
        App.Answer answer = APP.get("/lessons/ricker?alfa=2&x0=7&beta=much");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.page().select("#notices").text())
                .contains("no parameter named “alfa”", "beta must be a number");
        assertThat(answer.page().select("#B5").text()).isEqualTo("7");
    }

    @Test
    void onlyTheRowsInViewAreRendered() {
        Document parts = APP.get("/lessons/ricker/parts?steps=100000&_top=99990&_rows=40")
                .page();
        assertThat(parts.select("tbody tr")).hasSize(40);
        assertThat(parts.select("#A100005").text()).isEqualTo("100000");
    }

    @Test
    void theFirstEditMakesAWorkbookAndAStrangersEditMakesACopy() {
        App.Answer first = APP.post("/lessons/ricker/edits?x0=7", EDIT);
        String path = pathIn(first);
        assertThat(first.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(pathIn(APP.post(path + "/edits", EDIT, "Cookie", cookieIn(first))))
                .isEqualTo(path);
        assertThat(pathIn(APP.post(path + "/edits", EDIT.replace("6.535", "9"))))
                .startsWith("/w/")
                .isNotEqualTo(path);
        assertThat(APP.get(path).page().select("#B1, #B5").eachText()).containsExactly("6.535", "7");
    }

    @Test
    void myWorkbooksAreRenamedDuplicatedAndDeletedOnlyByMe() {
        App.Answer first = APP.post("/new/edits", EDIT);
        String[] mine = {"Cookie", cookieIn(first), "Content-Type", "application/x-www-form-urlencoded"};
        String path = pathIn(first);
        assertThat(APP.post(path + "/delete", "").status()).isEqualTo(401);
        assertThat(APP.post(path + "/rename", "title=x", "Cookie", cookieIn(APP.post("/new/edits", EDIT)))
                        .status())
                .isEqualTo(403);
        APP.post(path + "/rename", "title=Lab+1", mine);
        APP.post(path + "/duplicate", "", mine);
        APP.post(path + "/delete", "", mine);
        assertThat(APP.get("/", mine).page().select(".workbooks li > a").eachText())
                .containsExactly("Lab 1 (copy)");
        assertThat(APP.get(path).status()).isEqualTo(404);
    }

    @Test
    void aPostFromAnotherSiteIsRefused() {
        assertThat(APP.post("/new/edits", EDIT, "Sec-Fetch-Site", "cross-site").status())
                .isEqualTo(403);
        assertThat(APP.post("/new/edits", EDIT, "Origin", "http://elsewhere.example")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void markupStaysTextInPagesAndHeaders() {
        App.Stored book = APP.create("?lesson=ricker");
        String markup = "<script>[[${1+1}]]</script>";
        book.edit(
                "{'op':'set','cell':'B4','input':'%s'}, {'op':'title','title':'%<s\\r\\nX: 1'}, {'op':'chart','index':0,'title':'%<s'}"
                        .formatted(markup));
        Document page = APP.get("/w/" + book.id()).page();
        assertThat(page.select("script:not([src])")).isEmpty();
        assertThat(page.select("#B4").text()).isEqualTo(markup);
        assertThat(APP.get("/w/" + book.id() + ".xlsx").header("Content-Disposition"))
                .startsWith("attachment; filename=\"script 1+1 script X 1.xlsx\"");
    }

    @Test
    void downloadsFollowTheAddress() {
        assertThat(APP.get("/lessons/ricker.xlsx?alpha=6.535").text()).startsWith("PK");
        assertThat(APP.get("/lessons/ricker.csv?alpha=6.535&sheet=Model").text())
                .contains("1,314.20490994");
        assertThat(APP.get("/lessons/ricker.xlsx?alpha=x").page().text()).contains("alpha must be a number");
    }
}
