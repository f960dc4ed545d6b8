package filldown.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.calc.Values;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens every workbook in the folders that {@code -Dworkbooks=one,two} names, and holds its recalculated results against
 * those that the file stored.
 */
class StoredResultsTest {
    static Stream<Path> files() {
        return Stream.of(System.getProperty("workbooks", "").split(","))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(
                        Objects.requireNonNull(Path.of(folder).toFile().listFiles(), folder)))
                .map(File::toPath)
                .filter(file -> file.toString().matches(".*\\.xls[xm]?"))
                .sorted();
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("files")
    void everyFormulaGivesItsStoredResultAlsoAfterAnExport(Path file) throws IOException {
        Opened opened = Opened.of(Files.readAllBytes(file), Reading.ANY);
        assertThat(describe(opened)).as(file.toString()).isEmpty();
        Opened again = Opened.of(XlsxExport.of(Values.of(opened.workbook())), Reading.ANY);
        assertThat(describe(again)).as(file + ", exported").isEmpty();
        assertThat(again.workbook().charts()).hasSameSizeAs(opened.workbook().charts());
    }

    private static String describe(Opened opened) {
        return opened.differences().stream()
                .map(found -> found.cell() + " "
                        + opened.workbook()
                                .sheet(found.cell().sheet())
                                .cells()
                                .get(found.cell().address())
                                .asInput(found.cell().address())
                        + " stored " + found.stored().plainText() + ", calculated "
                        + found.calculated().plainText())
                .collect(Collectors.joining("\n"));
    }
}
