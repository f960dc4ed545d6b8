package filldown.formula;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every function that a formula can call. */
public final class FunctionCatalogue {
    /** A function's name, and a line that shows its arguments and says what it gives. */
    public record Entry(String name, String help) {}

    private static final String FILE_PREFIX = "_xlfn.";
    private static final Map<String, FunctionDefinition> BY_NAME = Stream.of(
                    MathFunctions.all(),
                    RoundingFunctions.all(),
                    RangeFunctions.all(),
                    RegressionFunctions.all(),
                    LogicFunctions.all(),
                    LookupFunctions.all(),
                    MoneyFunctions.all(),
                    MatrixFunctions.all(),
                    LinearModel.all(),
                    ChanceFunctions.all(),
                    DateFunctions.all(),
                    TextFunctions.all())
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableMap(FunctionDefinition::name, function -> function));

    private FunctionCatalogue() {}

    /** In alphabetical order. */
    public static List<Entry> entries() {
        return BY_NAME.values().stream()
                .map(function -> new Entry(function.name(), function.signature() + ": " + function.summary()))
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    /** @param name in capitals */
    public static boolean has(String name) {
        return BY_NAME.containsKey(name);
    }

    static Optional<FunctionDefinition> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** The name in capitals. A function that is not in the catalogue keeps its prefix, to be written back with it. */
    static String canonicalName(String typed) {
        String name = typed.toUpperCase(Locale.ROOT);
        if (!typed.regionMatches(true, 0, FILE_PREFIX, 0, FILE_PREFIX.length())) {
            return name;
        }
        String bare = name.substring(FILE_PREFIX.length());
        return BY_NAME.containsKey(bare) ? bare : FILE_PREFIX + bare;
    }

    static String nameInFile(String name) {
        return find(name).filter(FunctionDefinition::newer).isPresent() ? FILE_PREFIX + name : name;
    }
}
