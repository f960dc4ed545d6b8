package filldown.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each function once, on numbers small enough to work out on paper. */
class FunctionsTest {
    private static final Book DATA = Book.of(
            "A1 1",
            "A2 2",
            "A3 3",
            "A4 4",
            "B1 2",
            "B2 4",
            "B3 5",
            "B4 9",
            "C1 deer",
            "C2 tiger",
            "C3 TRUE",
            "D1 =1/0");

    private static final String CASES = """
            ABS(-2) 2 ; SIGN(-7) -1 ; SQRT(6.25) 2.5 ; EXP(1) 2.718281828 ; LN(10) 2.302585093 ; LOG(8,2) 3
            LOG10(0.01) -2 ; POWER(2,10) 1024 ; PI() 3.141592654 ; MOD(7,3) 1 ; QUOTIENT(-7,2) -3 ; INT(2.9) 2
            TRUNC(-2.9) -2 ; ROUND(1250,-2) 1300 ; ROUNDUP(-1.21,1) -1.3 ; ROUNDDOWN(1.29,1) 1.2
            CEILING(2.1,0.5) 2.5 ; FLOOR(-2.5,2) -4 ; FACT(5.9) 120 ; COMBIN(8,2) 28 ; SIN(PI()/6) 0.5
            COS(PI()/3) 0.5 ; TAN(PI()/4) 1 ; ASIN(1) 1.570796327 ; ACOS(-1) 3.141592654 ; ATAN(1) 0.785398163
            ATAN2(-1,1) 2.35619449 ; SINH(1) 1.175201194 ; COSH(1) 1.543080635 ; TANH(1) 0.761594156
            RADIANS(180) 3.141592654 ; DEGREES(PI()) 180
            SUM(A1:C4) 30 ; SUM(A:A,"2",TRUE) 13 ; SUM(A1:D1) #DIV/0! ; SUM((A1:A4-B1:B4)^2) 34 ; PRODUCT(A1:A4) 24
            SUMSQ(A1:A4) 30 ; SUMPRODUCT(A1:A4,B1:B4) 61 ; SUMPRODUCT(A1:A4,B1:B3) #VALUE! ; SUMXMY2(A1:A4,B1:B4) 34
            MIN(B1:B4) 2 ; MAX(C1:C4) 0 ; AVERAGE(B1:B4) 5 ; AVERAGE(C1:C4) #DIV/0! ; MEDIAN(B1:B4) 4.5
            GEOMEAN(2,8) 4 ; COUNT(A1:D4) 8 ; COUNTA(A1:D4) 12 ; COUNTIF(B1:B4,">=4") 3 ; COUNTIF(C1:C4,"t*r") 1
            SUMIF(A1:A4,">2",B1:B4) 14 ; AVERAGEIF(B1:B4,"<>9") 3.666666667 ; VAR(A1:A4) 1.666666667
            VAR.S(A1:A4) 1.666666667 ; VARP(A1:A4) 1.25 ; VAR.P(A1:A4) 1.25 ; STDEV(A1:A3) 1 ; STDEV.S(A1:A3) 1
            STDEVP(A1:A2) 0.5 ; STDEV.P(A1:A2) 0.5 ; STDEV(A1) #DIV/0!
            SLOPE(B1:B4,A1:A4) 2.2 ; INTERCEPT(B1:B4,A1:A4) -0.5 ; RSQ(B1:B4,A1:A4) 0.930769231
            CORREL(A1:A4,B1:B4) 0.964763821 ; STEYX(B1:B4,A1:A4) 0.948683298 ; FORECAST(5,B1:B4,A1:A4) 10.5
            FORECAST.LINEAR(0,B1:B4,A1:A4) -0.5 ; SLOPE(B1:B4,A1:A3) #N/A
            IF(A1>1,"yes") FALSE ; IFS(A1>1,"a",TRUE,"b") b ; IFS(FALSE,1) #N/A ; IFERROR(D1,7) 7 ; IFNA(D1,7) #DIV/0!
            AND(A1:A4,C3) TRUE ; OR(A1>1,FALSE) FALSE ; NOT(0) TRUE ; TRUE() TRUE ; FALSE() FALSE ; NA() #N/A
            ISNUMBER(C1) FALSE ; ISBLANK(C4) TRUE ; ISERROR(D1) TRUE ; ISNA(D1) FALSE ; CHOOSE(2,"a","b") b
            INDEX(A1:B4,3,2) 5 ; INDEX(A1:A4,5) #REF! ; MATCH(6,B1:B4) 3 ; MATCH("TIGER",C1:C4,0) 2
            MATCH(TRUE,INDEX(B1:B4>4,0),0) 3 ; VLOOKUP(2.5,A1:B4,2) 4 ; VLOOKUP(2.5,A1:B4,2,FALSE) #N/A
            HLOOKUP(2,A1:B4,4) 9 ; XLOOKUP(5,B1:B4,A1:A4) 3 ; XLOOKUP(6,B1:B4,A1:A4,"none") none
            SUM(OFFSET(A1,1,1,2)) 9 ; ROW() 9 ; ROWS(A1:B4) 4 ; COLUMN(C7) 3 ; COLUMNS(A1:B4) 2
            FV(0.1,2,-100,-1000) 1420 ; FV(0,3,-10) 30 ; FV(0.1,2,-100,0,1) 231 ; PV(0.1,2,-121) 210
            PMT(0.1,2,210) -121 ; PMT(0,4,100) -25 ; IPMT(0.1,2,2,210) -11 ; PPMT(0.1,1,2,210) -100
            NPER(0.1,-121,210) 2 ; NPER(0.1,-10,210) #NUM! ; RATE(2,-121,210) 0.1 ; NPV(0.1,110,121) 200
            INDEX(MMULT(A1:B2,A1:B2),2,2) 20 ; MMULT(A1:B1,A1:B1) #VALUE! ; MDETERM(A3:B4) 7 ; MINVERSE(A1:B2) #NUM!
            SUM(MINVERSE({2,0;0,4})) 0.75 ; INDEX(TRANSPOSE(A1:B4),2,3) 5 ; LINEST(B1:B4,A1:A4) 2.2
            INDEX(LINEST(B1:B4,A1:A4,TRUE,TRUE),3,2) 0.948683298 ; LOGEST({3,6,12}) 2 ; TREND(B1:B4,A1:A4,5) 10.5
            GROWTH({3,6,12},,4) 24 ; INT(RAND()) 0 ; RANDBETWEEN(4,4) 4 ; RANDBETWEEN(2,1) #NUM!
            NORMINV(0.975,10,2) 13.91992797 ; NORM.INV(0,0,1) #NUM! ; NORMSINV(0.5) 0 ; NORM.S.INV(1E-20) -9.26234009
            NORMDIST(1,0,1,TRUE) 0.841344746 ; NORM.DIST(0,0,1,FALSE) 0.39894228 ; CRITBINOM(6,0.5,0.75) 4
            BINOM.INV(0,0.5,0.5) 0 ; DATE(2008,14,2) 39846 ; DATE(1900,3,1) 61 ; YEAR(39846) 2009 ; MONTH(60) 2 ; DAY(59) 28
            DAY(EDATE(DATE(2024,1,31),1)) 29 ; DAYS(61,1.9) 60 ; SIGN(TODAY()) 1 ; YEAR(-1) #NUM!
            CONCAT(A1:A3,C1) 123deer ; CONCATENATE(A2,C3) 2TRUE ; TEXT(0.126,"0.0%") 12.6% ; FORMULATEXT(D1) =1/0
            """;

    static Stream<String> cases() {
        return Stream.of(CASES.strip().split(" ; |\n"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFunctionGivesItsValue(String line) {
        String[] parts = line.split(" ");
        assertThat(DATA.with("F9 =" + parts[0]).text("F9")).isEqualTo(parts[1]);
    }

    @Test
    void everyFunctionInTheCatalogueHasACase() {
        assertThat(FunctionCatalogue.entries())
                .extracting(FunctionCatalogue.Entry::name)
                .allMatch(name ->
                        cases().anyMatch(line -> line.startsWith(name + "(") || line.contains("(" + name + "(")));
    }

    /** With {@code -DwriteDocs}, it writes the page. */
    @Test
    void theFunctionReferenceIsThatOfTheCatalogue() throws IOException {
        Path page = Path.of("docs", "functions.md");
        String text = FunctionCatalogue.entries().stream()
                .map(entry -> "| `" + entry.help().replaceFirst(": ", "` | ") + " |\n")
                .collect(Collectors.joining("", """
                        # Functions

                        This page is made from the catalogue by `mvn test -Dtest=FunctionsTest -DwriteDocs`.
                        [Formulas](formulas.md#differences-from-excel) lists the differences from Excel.

                        | Function | Gives |
                        |---|---|
                        """, ""));
        if (System.getProperty("writeDocs") != null) {
            Files.writeString(page, text);
        }
        assertThat(Files.readString(page)).isEqualToNormalizingNewlines(text);
    }

    @Test
    void drawsFollowTheSeedAndAreEven() {
        Book book = Book.of("A1:A4000 =RAND()", "B1 =AVERAGE(A:A)", "B2 =CORREL(A1:A3999,A2:A4000)");
        assertThat(book.number("B1")).isCloseTo(0.5, within(0.02));
        assertThat(book.number("B2")).isCloseTo(0, within(0.05));
        assertThat(book.with("C1 1").number("A7")).isEqualTo(book.number("A7"));
        assertThat(Book.of(book.workbook().withSeed(1)).number("A7")).isNotEqualTo(book.number("A7"));
    }
}
