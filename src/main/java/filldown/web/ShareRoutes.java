package filldown.web;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import filldown.formula.SheetRange;
import filldown.store.Revision;
import filldown.store.Share;
import filldown.store.Shares;
import filldown.workbook.Handout;
import filldown.workbook.Parameters;
import filldown.workbook.Workbook;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Publishing and withdrawing shares, and showing them to a hall. */
final class ShareRoutes {
    private record Published(String code, String url, int version, List<String> warnings) {}

    /** @param link the workbook's own, or for a lesson with other values one that needs no storage */
    private record SharingView(
            String link, boolean needsNoStorage, @Nullable String warning, List<Shares.Summary> shares, Form form) {}

    /** The terms of the newest share of this workbook, to start from. */
    private record Form(String instructions, String lock, String ranges, String exercise) {}

    private record ProjectorView(
            String title,
            String code,
            String spaced,
            String address,
            @Nullable String warning,
            int size,
            String squares) {}

    private final Shares shares;
    private final Sources sources;
    private final Templates templates;
    private final Site site;

    ShareRoutes(Shares shares, Sources sources, Templates templates, Site site) {
        this.shares = shares;
        this.sources = sources;
        this.templates = templates;
        this.site = site;
    }

    void register(RoutesConfig routes) {
        routes.post("/api/workbooks/{id}/shares", this::publish);
        routes.delete("/api/shares/{code}", request -> request.json(Map.of("code", withdraw(request))));
        routes.post("/s/{code}/withdraw", request -> {
            withdraw(request);
            request.redirect("/#my-shares", HttpStatus.SEE_OTHER);
        });
        routes.get(
                "/s",
                request -> request.redirect(
                        "/s/"
                                + sources.share(
                                                request,
                                                Query.of(request).text("code").orElse(""))
                                        .code(),
                        HttpStatus.SEE_OTHER));
        routes.get("/s/{code}/projector", this::projector);
        Sources.PATHS.forEach(path -> routes.get(path + "/sharing", this::sharing));
    }

    private void publish(Context request) {
        Revision revision = sources.revision(request.pathParam("id"));
        Site.requireOwner(request, revision);
        byte[] json = request.bodyAsBytes();
        Fields body = Fields.parse(json.length == 0 ? new byte[] {'{', '}'} : json)
                .allowing("code", "instructions", "lock", "ranges", "exercise", "sheet");
        Optional<String> again = Optional.of(body.text("code", ""))
                .filter(code -> !code.isEmpty())
                .map(code -> sources.ownShare(request, code).code());
        Workbook whole = revision.workbook().withHandout(null);
        Share share = shares.publish(revision, whole, again, Terms.read(body, whole));
        request.status(HttpStatus.CREATED)
                .json(new Published(
                        share.code(),
                        site.link(request, "/s/" + share.code()),
                        share.version(),
                        site.unreachable(request).stream().toList()));
    }

    private String withdraw(Context request) {
        String code = sources.ownShare(request, request.pathParam("code")).code();
        shares.withdraw(code);
        return code;
    }

    private void sharing(Context request) {
        Source source = sources.open(request);
        List<Shares.Summary> own = Site.owner(request)
                .filter(owner -> source.belongsTo(Optional.of(owner)))
                .map(shares::list)
                .orElse(List.of())
                .stream()
                .filter(share -> share.workbookId().equals(source.id()))
                .toList();
        Optional<String> readable = sources.readableAddress(source);
        Form form = own.stream()
                .findFirst()
                .flatMap(share -> shares.find(share.code(), 0))
                .flatMap(share -> share.workbook().handout())
                .map(handout -> form(handout, source.workbook()))
                .orElse(new Form("", "nothing", "", ""));
        templates.send(
                request,
                "sharing",
                new SharingView(
                        site.link(request, readable.orElse(source.address(""))),
                        readable.isPresent(),
                        site.unreachable(request).orElse(null),
                        own,
                        form));
    }

    private static Form form(Handout handout, Workbook workbook) {
        Set<SheetRange> implied = Stream.concat(
                        handout.emptied().stream(),
                        Parameters.of(workbook).stream()
                                .map(parameter -> parameter.cell().asRange()))
                .collect(Collectors.toSet());
        boolean all = handout.lock() == Handout.Lock.ALL_BUT_RANGES;
        return new Form(
                handout.instructions(),
                all ? "all" : handout.lock().name().toLowerCase(Locale.ROOT),
                handout.ranges().stream()
                        .filter(range -> !all || !implied.contains(range))
                        .map(SheetRange::toString)
                        .collect(Collectors.joining(",")),
                handout.emptied().stream().map(SheetRange::toString).collect(Collectors.joining(",")));
    }

    private void projector(Context request) throws WriterException {
        Share share = sources.share(request, request.pathParam("code"));
        String link = site.link(request, "/s/" + share.code());
        ByteMatrix modules = Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
        String squares = IntStream.range(0, modules.getWidth() * modules.getHeight())
                .filter(index -> modules.get(index % modules.getWidth(), index / modules.getWidth()) == 1)
                .mapToObj(index -> "M" + index % modules.getWidth() + " " + index / modules.getWidth() + "h1v1h-1z")
                .collect(Collectors.joining());
        templates.send(
                request,
                "projector",
                new ProjectorView(
                        share.workbook().title(),
                        share.code(),
                        share.code().replaceFirst(".{5}", "$0 "),
                        link.replaceFirst("^https?://", ""),
                        site.unreachable(request).orElse(null),
                        modules.getWidth(),
                        squares));
    }
}
