package filldown.formula;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Excel gives for small formulas. C1 is empty. */
class SemanticsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =-2^2                | 4
            =0-2^2               | -4
            =2^3^2               | 64
            =2^-2                | 0.25
            =2^200%              | 4
            =1+2*3-4/8           | 6.5
            =1+2&3               | 33
            =1<2=TRUE            | TRUE
            =(-8)^(1/3)          | -2
            =ROUND(-145.5,0)     | -146
            =ROUND(1.005,2)      | 1.01
            =ROUND(2.675,2)      | 2.68
            =ROUND(21.9/0.2,0)   | 110
            =MOD(-3,12)          | 9
            =MOD(5,-3)           | -1
            =INT(-7.2)           | -8
            =0^0                 | #NUM!
            =POWER(-2,0.8)       | #NUM!
            =LN(0)               | #NUM!
            =EXP(710)            | #NUM!
            =1.5E308*10          | #NUM!
            =1/EXP(710)          | #NUM!
            =0^-1                | #DIV/0!
            =MOD(3,0)            | #DIV/0!
            =LOG(10,1)           | #DIV/0!
            =LOG(1000)           | 3
            =LOG10(1000)         | 3
            =C1                  | 0
            =C1=0                | TRUE
            =C1=""               | TRUE
            =AVERAGE(3,C1)       | 3
            ="3"+4               | 7
            ="5d"+1              | #VALUE!
            ="NaN"+1             | #VALUE!
            =""+1                | #VALUE!
            =TRUE+TRUE           | 2
            ="a"="A"             | TRUE
            ="1">2               | TRUE
            =0.1+0.2=0.3         | TRUE
            =0.5-0.4-0.1         | 0
            =(0.5-0.4-0.1)<0     | TRUE
            =IF(TRUE,1,1/0)      | 1
            =nothing             | #NAME?
            =NOTHING(1)          | #NAME?
            """)
    void aFormulaGivesWhatExcelGives(String formula, String expected) {
        assertThat(Book.of("A1 " + formula).value("A1").plainText()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            73.80329560234   | General   | 73.8032956
            1234567.891234   | General   | 1234567.891
            0.000783         | General   | 0.000783
            0.00000550065496 | General   | 5.50065E-06
            12345678901      | General   | 12345678901
            123456789012     | General   | 1.23457E+11
            -0.333333333333  | General   | -0.333333333
            145.5            | 0         | 146
            1234567.891      | #,##0.00  | 1,234,567.89
            0.03             | 0.0%      | 3.0%
            12345            | 0.00E+00  | 1.23E+04
            """)
    void numbersAreShownAsExcelShowsThem(double number, String code, String expected) {
        assertThat(NumberFormat.parse(code).orElseThrow().show(Value.of(number), 99, false))
                .isEqualTo(expected);
    }

    @Test
    void aNumberTooWideForItsColumnIsNeverCutShort() {
        assertThat(new NumberFormat("0.00").show(Value.of(123456), 5, false)).isEqualTo("#####");
        assertThat(NumberFormat.GENERAL.show(Value.of(3.14159), 5, false)).isEqualTo("3.142");
    }
}
