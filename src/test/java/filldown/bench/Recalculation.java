package filldown.bench;

import filldown.Book;
import filldown.Programs;
import filldown.calc.Values;
import filldown.exchange.XlsxExport;
import filldown.formula.SheetCell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hipparchus.stat.descriptive.rank.Median;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The 100,000-row sheet after one changed constant, under JMH, beside a plain loop, POI's evaluator and LibreOffice. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Recalculation {
    private static final String MACRO = """
            <script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
            Sub Measure
              Dim options(0) As New com.sun.star.beans.PropertyValue
              options(0).Name = "Hidden" : options(0).Value = True
              book = StarDesktop.loadComponentFromURL("%s", "_blank", 0, options())
              Open "%s" For Output As #1
              For turn = 1 To 9
                began = GetSystemTicks()
                book.Sheets(0).getCellRangeByName("B1").Value = 1 + turn / 10
                book.calculate()
                last = book.Sheets(0).getCellRangeByName("B100005").Value
                Print #1, GetSystemTicks() - began
              Next
              Close #1
              StarDesktop.terminate()
            End Sub
            </script:module>""";

    private final Book book = Book.ricker(1.535).set("steps=100000");
    private final SheetCell constant = book.cell("B1");
    private double alpha = 1.5;

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Map<String, Double> times = new TreeMap<>();
        new Runner(new OptionsBuilder()
                        .include(Recalculation.class.getSimpleName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()
                .forEach(result -> times.put(
                        result.getPrimaryResult().getLabel(),
                        result.getPrimaryResult().getScore()));
        byte[] file = XlsxExport.of(new Recalculation().book.values());
        times.put("poi", poi(file));
        times.put("libreOffice", libreOffice(file));
        times.forEach((name, time) -> System.out.printf(
                Locale.US, "%-12s %9.2f ms %8.2f times Filldown%n", name, time, time / times.get("filldown")));
    }

    @Benchmark
    public double[] plainLoop() {
        double rate = nextAlpha();
        double[] column = new double[100_001];
        column[0] = 50;
        for (int row = 1; row < column.length; row++) {
            column[row] = rate * column[row - 1] * Math.exp(-0.000783 * column[row - 1]);
        }
        return column;
    }

    @Benchmark
    public Values filldown() {
        return Values.of(book.workbook().withNumber(constant, nextAlpha()));
    }

    private double nextAlpha() {
        alpha = 1.1 + (alpha + 0.01) % 0.8;
        return alpha;
    }

    /** The quickest of three. */
    private static double poi(byte[] file) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            return IntStream.rangeClosed(1, 3)
                    .mapToDouble(turn -> {
                        workbook.getSheetAt(0).getRow(0).getCell(1).setCellValue(1 + turn / 10.0);
                        long start = System.nanoTime();
                        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
                        return (System.nanoTime() - start) / 1e6;
                    })
                    .min()
                    .orElseThrow();
        }
    }

    /** The median of nine, timed by a macro inside it. Its first start makes the profile that the macro goes into. */
    private static double libreOffice(byte[] file) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target"), "office").toAbsolutePath();
        String program = Programs.require("soffice", "libreoffice").toString();
        String profile = "-env:UserInstallation=" + folder.toUri();
        new ProcessBuilder(program, profile, "--headless", "--terminate_after_init")
                .start()
                .waitFor();
        Files.writeString(
                folder.resolve("user/basic/Standard/Module1.xba"),
                MACRO.formatted(Files.write(folder.resolve("sheet.xlsx"), file).toUri(), folder.resolve("times")));
        Process office =
                new ProcessBuilder(program, profile, "--headless", "macro:///Standard.Module1.Measure").start();
        office.waitFor(2, TimeUnit.MINUTES);
        office.descendants().forEach(ProcessHandle::destroy);
        return new Median()
                .evaluate(Files.readAllLines(folder.resolve("times")).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }
}
