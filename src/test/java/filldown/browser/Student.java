package filldown.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.util.stream.Stream;

/** Someone at a browser tab. */
record Student(Page page) {
    static {
        PlaywrightAssertions.setDefaultAssertionTimeout(15_000);
    }

    /** A page shows its cells before its scripts have run, and would miss what is done to it meanwhile. */
    private Page loaded() {
        page.waitForLoadState();
        return page;
    }

    Locator cell(String address) {
        return loaded().locator("#" + address);
    }

    Locator field(String label) {
        return loaded().getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator button(String name) {
        return loaded().getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator tab(String name) {
        return loaded().getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name));
    }

    Locator link(String name) {
        return loaded().getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    Locator chart() {
        return page.locator("#chart img");
    }

    /** Tabs and line breaks in the text are the Tab and Enter keys. */
    void type(String text) {
        for (String piece : text.split("(?<=[\t\n])|(?=[\t\n])")) {
            switch (piece) {
                case "\t" -> press("Tab");
                case "\n" -> press("Enter");
                default -> loaded().keyboard().type(piece);
            }
        }
    }

    void press(String... keys) {
        Stream.of(keys).forEach(loaded().keyboard()::press);
    }

    void select(String cells) {
        field("Name box").fill(cells);
        press("Enter");
    }

    void enter(String cell, String text) {
        select(cell);
        type(text);
    }

    void menu(String name, String command) {
        button(name).click();
        button(command).click();
    }

    void upload(Locator button, String name, byte[] file) {
        page.waitForFileChooser(button::click).setFiles(new FilePayload(name, "application/octet-stream", file));
    }

    void pointAt(Locator target) {
        BoundingBox box = target.boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    }

    void drag(Locator from, Locator to) {
        pointAt(from);
        page.mouse().down();
        pointAt(to);
        page.mouse().up();
    }

    void sees(String cell, String text) {
        assertThat(cell(cell)).hasText(text);
    }

    void seesInput(String cell, String input) {
        assertThat(cell(cell)).hasAttribute("data-input", input);
    }

    void waitUntilSaved() {
        assertThat(page.locator("#save-status")).hasText("Saved");
    }

    Student otherTab() {
        Page tab = page.context().newPage();
        tab.navigate(page.url());
        return new Student(tab);
    }
}
