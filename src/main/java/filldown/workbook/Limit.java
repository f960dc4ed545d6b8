package filldown.workbook;

import java.util.Locale;

/** How large a workbook may grow, and how much may be asked of the server. {@code docs/limits.md} lists them. */
public enum Limit {
    CELLS(1_000_000, "filled cells in a workbook"),
    STEPS(100_000, "steps in a table"),
    SHEETS(50, "sheets in a workbook"),
    NAMES(500, "names in a workbook"),
    PARAMETERS(500, "sliders in a workbook"),
    DISMISSED(1000, "dismissed hints in a workbook"),
    SETS(50, "parameter sets in a workbook"),
    CHARTS(30, "charts in a workbook"),
    SERIES(24, "series in a chart"),
    ARRAY(10_000, "cells in an array formula"),
    TEXT(32_767, "characters in a cell"),
    ALL_TEXT(20_000_000, "characters of text in a workbook, typed or calculated"),
    FORMULA(8192, "characters in a formula"),
    NOTE(2000, "characters in a note"),
    TITLE(200, "characters in a title"),
    STORED(12_000_000, "bytes in a stored workbook, once compressed"),
    UPLOAD(20_000_000, "bytes in an upload"),
    UNPACKED(200_000_000, "bytes in an upload, once unpacked"),
    REQUEST(4_000_000, "bytes in any other request"),
    EDITS(20_000, "edits in one request"),
    WORK(400_000_000, "steps of work in one calculation"),
    REQUESTS(3000, "requests a second from one address"),
    WRONG_CODES(1, "wrong class codes a second from one address");

    private final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    String what() {
        return what;
    }

    public void check(long amount) {
        if (amount > most) {
            throw new Refusal(String.format(
                    Locale.US, "The limit is %,d %s, and this would make %,d. Use fewer.", most, what, amount));
        }
    }
}
