package filldown.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.chart.Picture;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The pictures that were drawn lately. A hall that opens one link needs each only once. */
final class Pictures {
    private static final long CACHE_BYTES = 16_000_000;

    private record Key(Source.Version version, String what) {}

    private final AtomicInteger underWay = new AtomicInteger();
    private final Cache<Key, List<Picture>> drawn = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .<Key, List<Picture>>weigher((key, pictures) ->
                    pictures.stream().mapToInt(picture -> picture.png().length).sum())
            .build();

    /** @param what tells it from every other picture of the same workbook */
    Picture one(Source source, String what, Supplier<Picture> drawing) {
        return all(source, what, () -> List.of(drawing.get())).get(0);
    }

    /** For pictures that come from one calculation. */
    List<Picture> all(Source source, String what, Supplier<List<Picture>> drawing) {
        underWay.incrementAndGet();
        try {
            return drawn.get(new Key(source.version(), what), key -> drawing.get());
        } finally {
            underWay.decrementAndGet();
        }
    }

    /** While every core is drawing, a softer picture now is better than a sharp one after a queue. */
    PictureSize affordable(PictureSize size) {
        return underWay.get() < Runtime.getRuntime().availableProcessors()
                ? size
                : new PictureSize(size.width(), size.height(), 1);
    }
}
