package filldown.web;

import filldown.lesson.Catalogue;
import filldown.lesson.Lesson;
import filldown.store.Shares;
import filldown.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The home page. */
record HomeView(List<Group> groups, List<Own> workbooks, List<Shares.Summary> shares, String search) {
    private static final PictureSize THUMBNAIL = new PictureSize(340, 200);

    record Group(String title, List<Card> lessons) {}

    record Card(String address, String title, String summary, List<String> equations, String picture) {}

    record Own(String address, String title, String changed, String ago) {}

    /** @param search words that a lesson must all have, in its text or in its group's title */
    static HomeView of(Catalogue catalogue, List<Store.Summary> own, List<Shares.Summary> shares, String search) {
        List<Group> groups = catalogue.groups().stream()
                .map(group -> new Group(
                        group.title(),
                        group.lessons().stream()
                                .filter(lesson -> matches(lesson, group.title(), search))
                                .map(HomeView::card)
                                .toList()))
                .filter(group -> !group.lessons().isEmpty())
                .toList();
        return new HomeView(
                groups,
                own.stream().map(HomeView::own).toList(),
                shares.stream().filter(share -> !share.withdrawn()).toList(),
                search);
    }

    private static boolean matches(Lesson lesson, String group, String search) {
        String text = String.join(
                        " ",
                        group,
                        lesson.slug(),
                        lesson.title(),
                        lesson.summary(),
                        lesson.text().story(),
                        lesson.text().watch())
                .replaceAll("<[^>]*>", "")
                .toLowerCase(Locale.ROOT);
        return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }

    private static Card card(Lesson lesson) {
        String address = "/lessons/" + lesson.slug();
        return new Card(
                address,
                lesson.title(),
                lesson.summary(),
                lesson.equations(),
                address + "/charts/0.png" + THUMBNAIL.asQuery());
    }

    private static Own own(Store.Summary summary) {
        Duration age = Duration.between(summary.changed(), Instant.now());
        String ago = age.toDays() > 0
                ? ago(age.toDays(), "day")
                : age.toHours() > 0 ? ago(age.toHours(), "hour") : ago(age.toMinutes(), "minute");
        return new Own(
                Source.pathOf(summary.id()), summary.title(), summary.changed().toString(), ago);
    }

    private static String ago(long count, String unit) {
        return count < 1 ? "just now" : count + " " + unit + (count == 1 ? "" : "s") + " ago";
    }
}
