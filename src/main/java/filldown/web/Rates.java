package filldown.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.workbook.Limit;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** How much one address may ask for. A whole lecture hall can stand behind one, so the allowances are a hall's. */
final class Rates {
    private static final int MOST_ADDRESSES = 50_000;

    private enum Kind {
        REQUEST(Limit.REQUESTS, 30_000, "This address is sending more than %,d requests a second."),
        WRONG_CODE(
                Limit.WRONG_CODES,
                1000,
                "Too many wrong class codes have come from this address; the limit is %,d a second.");

        private final Limit perSecond;
        private final int burst;
        private final String words;

        Kind(Limit perSecond, int burst, String words) {
            this.perSecond = perSecond;
            this.burst = burst;
            this.words = words;
        }
    }

    private record Key(String address, Kind kind) {}

    /** A bucket of tokens that refills steadily. */
    private static final class Allowance {
        private final Kind kind;
        private double left;
        private long counted = System.nanoTime();

        Allowance(Kind kind) {
            this.kind = kind;
            this.left = kind.burst;
        }

        synchronized void take() {
            long now = System.nanoTime();
            left = Math.min(kind.burst, left + (now - counted) / 1e9 * kind.perSecond.most());
            counted = now;
            if (left < 1) {
                throw new Rejection(
                        HttpStatus.TOO_MANY_REQUESTS,
                        String.format(Locale.US, kind.words, kind.perSecond.most()) + " Wait a moment, and try again.");
            }
            left--;
        }

        synchronized void giveBack() {
            left++;
        }
    }

    private final Cache<Key, Allowance> allowances =
            Caffeine.newBuilder().maximumSize(MOST_ADDRESSES).build();

    void count(Context request) {
        allowance(request, Kind.REQUEST).take();
    }

    /** Only a miss costs anything. Once the allowance is spent a hit is refused too, or the refusals would tell them apart. */
    <T> Optional<T> guess(Context request, Supplier<Optional<T>> lookUp) {
        Allowance allowance = allowance(request, Kind.WRONG_CODE);
        allowance.take();
        boolean missed = false;
        try {
            Optional<T> found = lookUp.get();
            missed = found.isEmpty();
            return found;
        } finally {
            if (!missed) {
                allowance.giveBack();
            }
        }
    }

    /** One machine can have any number of IPv6 addresses, so their first half counts. */
    private Allowance allowance(Context request, Kind kind) {
        String address = request.req().getRemoteAddr().replaceFirst("^((?:[^:]*:){4}).*", "$1");
        return allowances.get(new Key(address, kind), key -> new Allowance(kind));
    }
}
