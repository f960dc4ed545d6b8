package filldown.dynamics;

import filldown.workbook.ChartDefinition;
import filldown.workbook.ChartDefinition.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works out the curves of each {@link Portrait}. */
record Portraits(Recurrence recurrence, Law law, List<Equilibrium> equilibria) {
    private static final int SAMPLES = 300;
    private static final int MESH = 70;
    private static final int LONGEST_PATH = 2000;

    Portrait cobweb(int steps) {
        Tape step = recurrence.tape(recurrence.step);
        double[] run = DoubleStream.iterate(recurrence.start[0], Double::isFinite, at -> step.at(at)[0])
                .limit(steps + 1L)
                .toArray();
        double[] span = span(0, Arrays.stream(run));
        Curve.Pen path = new Curve.Pen().to(run[0], 0);
        for (int index = 1; index < run.length; index++) {
            path.to(run[index - 1], run[index]).to(run[index], run[index]);
        }
        Curve rule = graph(span, at -> step.at(at)[0]);
        double top = Math.min(
                3 * span[1] - 2 * span[0],
                Arrays.stream(rule.ys()).filter(Double::isFinite).reduce(span[1], Math::max));
        String symbol = recurrence.symbol(0);
        return portrait(
                "Cobweb",
                symbol + " now",
                symbol + " at the next step",
                new double[] {span[0], span[0]},
                new double[] {span[1], top},
                List.of(
                        stroke("y = f(x)", rule, Style.LINES, 0),
                        stroke("y = x", graph(span, at -> at), Style.DASHED, 6),
                        stroke("path", path.curve(), Style.LINES, 1)),
                state -> new double[] {state[0], state[0]});
    }

    Portrait rate() {
        double[] span = span(0, sheetValues(0));
        Curve rate = graph(span, at -> law.at(at)[0]);
        DoubleSummaryStatistics rates = DoubleStream.concat(Arrays.stream(rate.ys()), DoubleStream.of(0))
                .filter(Double::isFinite)
                .summaryStatistics();
        double height = rates.getMax() > rates.getMin() ? rates.getMax() - rates.getMin() : 1;
        double width = span[1] - span[0];
        Curve.Pen arrows = new Curve.Pen().to(span[0], 0).to(span[1], 0).lift();
        for (double at = span[0] + width / 24; at < span[1]; at += width / 12) {
            double tail = at - Math.signum(law.at(at)[0]) * width / 80;
            arrows.to(tail, height / 40).to(at, 0).to(tail, -height / 40).lift();
        }
        String symbol = recurrence.symbol(0);
        return portrait(
                "Rate against population",
                symbol,
                "d" + symbol + "/dt",
                new double[] {span[0], rates.getMin() - height / 20},
                new double[] {span[1], rates.getMax() + height / 20},
                List.of(stroke("rate", rate, Style.LINES, 0), stroke("", arrows.curve(), Style.LINES, 6)),
                state -> new double[] {state[0], 0});
    }

    Portrait phasePlane() {
        double[] xs = span(0, sheetValues(0));
        double[] ys = span(1, sheetValues(1));
        String second = recurrence.symbol(1) + (recurrence.lines().size() == 1 ? " a step before" : "");
        Curve path = new Curve(sheetValues(0).toArray(), sheetValues(1).toArray());
        return portrait(
                "Phase plane",
                recurrence.symbol(0),
                second,
                new double[] {xs[0], ys[0]},
                new double[] {xs[1], ys[1]},
                List.of(
                        stroke(recurrence.symbol(0) + " stands still", nullcline(0, xs, ys), Style.LINES, 0),
                        stroke(second + " stands still", nullcline(1, xs, ys), Style.LINES, 4),
                        stroke(
                                "the run",
                                path,
                                law.isFlow ? Style.LINES : path.xs().length > 60 ? Style.POINTS : Style.BOTH,
                                6)),
                state -> state);
    }

    /** Those of the given equilibrium, against the border of stability. */
    Portrait eigenvalues(Equilibrium equilibrium) {
        Curve.Pen points = new Curve.Pen();
        equilibrium.eigenvalues().forEach(value -> points.to(value.re(), value.im()));
        double largest = equilibrium.eigenvalues().stream()
                .mapToDouble(value -> Math.hypot(value.re(), value.im()))
                .reduce(law.isFlow ? 0 : 1, Math::max);
        double reach = largest == 0 ? 1 : 1.15 * largest;
        Curve.Pen border = new Curve.Pen();
        IntStream.rangeClosed(0, 90)
                .forEach(step -> border.to(
                        law.isFlow ? 0 : Math.cos(step * Math.PI / 45),
                        law.isFlow ? reach * (step / 45.0 - 1) : Math.sin(step * Math.PI / 45)));
        return new Portrait(
                "Eigenvalues at "
                        + (law.size > 2 ? "the equilibrium" : Words.state(Vectors.array(equilibrium.state()))),
                "real part",
                "imaginary part",
                new double[] {-2.1 * reach, -reach},
                new double[] {2.1 * reach, reach},
                List.of(
                        stroke(law.isFlow ? "real part 0" : "unit circle", border.curve(), Style.DASHED, 6),
                        stroke("eigenvalues", points.curve(), Style.POINTS, 1)));
    }

    private Portrait portrait(
            String title,
            String x,
            String y,
            double[] low,
            double[] high,
            List<Portrait.Stroke> curves,
            UnaryOperator<double[]> place) {
        List<Portrait.Stroke> strokes = new ArrayList<>(curves);
        for (boolean stable : new boolean[] {true, false}) {
            Curve.Pen marks = new Curve.Pen();
            equilibria.stream()
                    .filter(equilibrium -> equilibrium.stability() == Stability.STABLE == stable)
                    .map(equilibrium -> place.apply(Vectors.array(equilibrium.state())))
                    .filter(point -> IntStream.range(0, 2)
                            .allMatch(axis -> low[axis] <= point[axis] && point[axis] <= high[axis]))
                    .forEach(point -> marks.to(point[0], point[1]));
            Curve curve = marks.curve();
            if (curve.xs().length > 0) {
                strokes.add(stroke(stable ? "stable" : "not stable", curve, Style.POINTS, stable ? 2 : 3));
            }
        }
        return new Portrait(title, x, y, low, high, strokes);
    }

    private static Portrait.Stroke stroke(String name, Curve curve, Style style, int colour) {
        return new Portrait.Stroke(name, curve, style, ChartDefinition.colour(colour));
    }

    private DoubleStream sheetValues(int variable) {
        return IntStream.rangeClosed(0, Math.min(recurrence.length(), LONGEST_PATH))
                .mapToDouble(step -> recurrence.valueAt(variable, step));
    }

    /** From 0 over the run and the equilibria near it, with a margin. */
    private double[] span(int variable, DoubleStream run) {
        DoubleSummaryStatistics seen = DoubleStream.concat(run, DoubleStream.of(0))
                .filter(value -> Math.abs(value) < 1e7 * law.scale[variable])
                .summaryStatistics();
        double near = 20 * Math.max(seen.getMax(), -seen.getMin());
        boolean negative = seen.getMin() < 0;
        equilibria.stream()
                .mapToDouble(found -> found.state().get(variable))
                .filter(value -> Math.abs(value) <= near && (negative || value >= 0))
                .forEach(seen);
        double margin = seen.getMax() > seen.getMin() ? 0.15 * (seen.getMax() - seen.getMin()) : 1;
        return new double[] {negative ? seen.getMin() - margin : 0, seen.getMax() + margin};
    }

    private static Curve graph(double[] span, DoubleUnaryOperator function) {
        double[] xs = Vectors.of(SAMPLES + 1, index -> span[0] + (span[1] - span[0]) * index / SAMPLES);
        return new Curve(xs, Arrays.stream(xs).map(function).toArray());
    }

    /** By marching squares. The mesh starts just outside the picture, so that a nullcline on an axis is drawn too. */
    private Curve nullcline(int variable, double[] xs, double[] ys) {
        double[][][] mesh = new double[MESH + 2][MESH + 2][];
        for (int column = 0; column < mesh.length; column++) {
            for (int row = 0; row < mesh.length; row++) {
                double x = xs[0] + (xs[1] - xs[0]) * (column - 0.49) / MESH;
                double y = ys[0] + (ys[1] - ys[0]) * (row - 0.47) / MESH;
                mesh[column][row] = new double[] {x, y, law.change(x, y)[variable]};
            }
        }
        Curve.Pen pen = new Curve.Pen();
        for (int column = 0; column <= MESH; column++) {
            for (int row = 0; row <= MESH; row++) {
                trace(
                        pen,
                        List.of(
                                mesh[column][row],
                                mesh[column + 1][row],
                                mesh[column + 1][row + 1],
                                mesh[column][row + 1]));
            }
        }
        return pen.curve();
    }

    private static void trace(Curve.Pen pen, List<double[]> corners) {
        int crossings = 0;
        for (int side = 0; side < 4; side++) {
            double[] from = corners.get(side);
            double[] to = corners.get((side + 1) % 4);
            if (Math.signum(from[2]) * Math.signum(to[2]) < 0) {
                double[] zero = Vectors.plus(from, from[2] / (from[2] - to[2]), Vectors.plus(to, -1, from));
                pen.to(zero[0], zero[1]);
                crossings++;
            }
        }
        if (crossings > 0) {
            pen.lift();
        }
    }
}
