package filldown.web;

import filldown.workbook.Edit;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * One step in a workbook's history, as a request asks for it.
 *
 * @param revision the one that the sender last saw
 * @param receipt names the request, so that it can be sent again when its answer was lost; may be empty
 */
record Change(Kind kind, List<Edit> edits, OptionalLong revision, String receipt) {
    private static final int LONGEST_RECEIPT = 64;

    enum Kind {
        EDITS,
        UNDO,
        REDO,
        RESET
    }

    static Change of(Edit edit) {
        return new Change(Kind.EDITS, List.of(edit), OptionalLong.empty(), "");
    }

    static Change read(byte[] json) {
        Fields body = Fields.parse(json).allowing("edits", "revision", "receipt");
        List<Fields> edits = body.list("edits");
        String receipt = body.text("receipt", "");
        Limit.EDITS.check(edits.size());
        if (edits.isEmpty()) {
            throw new Refusal("“edits” is empty. Give at least one edit.");
        } else if (receipt.length() > LONGEST_RECEIPT) {
            throw new Refusal("“receipt” can have at most " + LONGEST_RECEIPT + " characters.");
        }
        OptionalLong revision = body.has("revision") ? OptionalLong.of(body.integer("revision")) : OptionalLong.empty();
        String first = edits.get(0).text("op");
        if (edits.size() == 1 && first.matches("undo|redo|reset")) {
            return new Change(Kind.valueOf(first.toUpperCase(Locale.ROOT)), List.of(), revision, receipt);
        }
        return new Change(
                Kind.EDITS, edits.stream().<Edit>map(RequestedEdit::new).toList(), revision, receipt);
    }

    /** With the values of an address applied first, as the sender saw them. */
    Change after(Query settings) {
        Edit adjust = new Edit.Adjust(settings.entries());
        return new Change(kind, Stream.concat(Stream.of(adjust), edits.stream()).toList(), revision, receipt);
    }

    List<String> remarks() {
        return edits.stream()
                .flatMap(edit -> edit.remarks().stream())
                .distinct()
                .toList();
    }
}
