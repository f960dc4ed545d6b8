package filldown.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static Opened open(String text, String encoding) {
        return Opened.of(text.getBytes(Charset.forName(encoding)), Reading.ANY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,N\n1990,1234.5\n2000,-0.25",
                "year;N\r\n1990;1234,5\r\n2000;-0,25\r\n",
                "year\tN\r1990\t1 234,5\r2000\t−0,25",
                "\"year\",\"N\"\n1990,\"1,234.5\"\n2000,(0.25)",
                "year,N\n1990,\"1.234,5\"\n2000,\"-0,25\"",
                "  year    N\n  1990  1234.5\n  2000   -.25",
                "sep=;\nyear;N\n1990;1'234.5\n2000;-25%",
                "year;N\n１９９０;1.234,5\n2.000;-0,25",
                "year, N,\n1990, 1.2345E3,\n2000, -2.5e-1,"
            })
    void theSameTableIsReadInEverySpellingAndEncoding(String text) {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM")) {
            Opened opened = open(text, encoding);
            assertThat(Book.of(opened.workbook()).numbers("A2:B3")).containsExactly(1990, 1234.5, 2000, -0.25);
            assertThat(opened.doubts()).isEmpty();
        }
    }

    @Test
    void cellsStayInPlaceAndTextStaysText() {
        Book book = Book.of(open("Otters, by year\n\n,year,N\n,1977,NA\n,1978,=1+1\n,1979,7", "UTF-8")
                .workbook());
        assertThat(book.texts("B3:C6")).containsExactly("year", "N", "1977", "NA", "1978", "=1+1", "1979", "7");
        assertThat(book.input("C5")).isEqualTo("'=1+1");
    }

    @Test
    void aHeadingTellsOneColumnFromTwo() {
        assertThat(Book.of(open("N\n1,5\n2,25", "UTF-8").workbook()).numbers("A2:A3"))
                .containsExactly(1.5, 2.25);
        assertThat(Book.of(open("t,N\n1,5\n2,25", "UTF-8").workbook()).numbers("A3:B3"))
                .containsExactly(2, 25);
        assertThat(open("1,5\n2,25", "UTF-8").doubts())
                .extracting(Reading.Doubt::option)
                .containsExactly("separator");
    }

    @Test
    void aDoubtfulReadingIsNamedAndCanBeSwitched() {
        byte[] file = "t\tGröße\n1\t1,500\n2\t2,250".getBytes(StandardCharsets.ISO_8859_1);
        Opened opened = Opened.of(file, Reading.ANY);
        assertThat(opened.doubts())
                .extracting(Reading.Doubt::taken)
                .anyMatch("“1,500” was read as 1500."::equals)
                .anyMatch(words -> words.contains("Größe"));
        assertThat(Book.of(Opened.of(file, new Reading("", "comma", "windows-1251"))
                                .workbook())
                        .texts("B1:B2"))
                .containsExactly("GrцЯe", "1.5");
    }
}
