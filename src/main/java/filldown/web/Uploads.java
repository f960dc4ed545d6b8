package filldown.web;

import filldown.exchange.Opened;
import filldown.exchange.Reading;
import filldown.lesson.AnalysisSheets;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Reads a file that is a request's body. */
final class Uploads {
    private static final int LARGEST = Limit.UPLOAD.most();

    private Uploads() {}

    static byte[] body(Context request) {
        try {
            byte[] bytes = request.req().getContentLengthLong() > LARGEST
                    ? null
                    : request.bodyInputStream().readNBytes(LARGEST + 1);
            if (bytes == null || bytes.length > LARGEST) {
                throw new Rejection(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "This file is over the limit of 20 MB. Save a copy without its images, or with fewer sheets.");
            }
            return bytes;
        } catch (IOException brokenOff) {
            throw new Refusal("The upload broke off. Check the connection, and try again.");
        }
    }

    static Reading reading(Query query) {
        return new Reading(
                query.text("separator").orElse(""),
                query.text("decimal").orElse(""),
                query.text("encoding").orElse(""));
    }

    /** It takes its title from the file's name, unless it has one of its own. */
    static Opened open(byte[] file, Query query) {
        Opened opened = Opened.of(file, reading(query));
        Workbook workbook = AnalysisSheets.withoutFindings(opened.workbook());
        String name =
                query.text("name").orElse("").replaceFirst("\\.\\w{1,4}$", "").strip();
        boolean untitled = workbook.title().equals(Workbook.blank().title()) && !name.isEmpty();
        return new Opened(
                untitled
                        ? workbook.withTitle(name.substring(0, Math.min(name.length(), Limit.TITLE.most())))
                        : workbook,
                opened.remarks(),
                opened.doubts(),
                opened.differences());
    }

    /** With the way to switch each doubtful reading in an address. */
    static List<String> warnings(Opened opened) {
        return Stream.concat(
                        opened.remarks().stream(),
                        opened.doubts().stream()
                                .map(doubt -> doubt.taken()
                                        + (doubt.others().isEmpty()
                                                ? ""
                                                : " To switch, add " + doubt.option() + "="
                                                        + doubt.others()
                                                                .keySet()
                                                                .iterator()
                                                                .next() + " to the address.")))
                .toList();
    }
}
