package filldown.dynamics;

import filldown.Book;
import filldown.lesson.EquationModel;
import filldown.lesson.Lessons;
import java.util.Map;
import java.util.stream.Collectors;

/** Ways for tests to reach a model and to look at what is found. */
final class Models {
    private Models() {}

    static Model lesson(String slug, String... settings) {
        return Model.main(Lessons.open(slug, settings).values()).orElseThrow();
    }

    /** Typed equations that give all their own values. */
    static Book sheet(String equations) {
        return Book.of(EquationModel.parse(equations).workbook(Map.of(), EquationModel.Scheme.RUNGE_KUTTA));
    }

    static Model typed(String equations) {
        return Model.main(sheet(equations).values()).orElseThrow();
    }

    static Model at(Book book, String cell) {
        return Model.at(book.values(), book.cell(cell));
    }

    /** As in "0 unstable; 2 stable", to six digits. */
    static String equilibria(Model model) {
        return model.analyse().equilibria().stream()
                .map(found -> Words.state(Vectors.array(found.state())) + " " + found.stability())
                .collect(Collectors.joining("; "));
    }

    static String longRun(Model model) {
        LongRun run = model.analyse().longRun();
        return switch (run.kind()) {
            case EQUILIBRIUM -> Words.state(Vectors.array(run.state()));
            case CYCLE -> "cycle " + Words.number(run.period(), 5);
            default -> run.kind().toString();
        };
    }

    static Sweep sweep(Model model, String symbol, double from, double to) {
        return model.sweep(
                model.inputs().stream()
                        .filter(input -> input.symbol().equals(symbol))
                        .findFirst()
                        .orElseThrow()
                        .cell(),
                from,
                to);
    }

    /** As in "fold 0.25 (1)", to seven digits. */
    static String bifurcations(Sweep sweep) {
        return sweep.bifurcations().stream()
                .map(point -> point.kind() + " " + Words.number(point.value(), 7) + " (" + point.period() + ")")
                .collect(Collectors.joining("; "));
    }
}
