package filldown;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "formula", "workbook", "calc", "dynamics", "fit", "coach", "chart", "exchange", "lesson", "store", "web");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("filldown");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(CLASSES.getPackage("filldown").getSubpackages())
                .extracting(found -> found.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1)
                    .map(name -> "filldown." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("filldown." + LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "chart, org.knowm.. java.awt..",
        "exchange, org.apache.poi.xssf.. org.apache.poi.hssf.. org.apache.poi.xddf.. org.apache.commons.csv..",
        "store, java.sql.. org.jdbi.. org.sqlite.. org.flywaydb..",
        "web, io.javalin.. org.thymeleaf.."
    })
    void aLibraryIsTouchedByOnePackage(String owner, String libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage("filldown." + owner)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries.split(" "))
                .check(CLASSES);
    }
}
