package filldown.web;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.formula.CellAddress;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndoTest {
    @RegisterExtension
    static final App APP = new App();

    private static final List<String> EDITS = List.of(
            "'set','cell':'%1$s','input':'=%2$s*2'",
            "'set','cell':'%s','input':'3%%'",
            "'fill','from':'%s','to':'%s:%s'",
            "'clear','range':'%s:%s'",
            "'copy','from':'%s:%s','to':'%s'",
            "'copy','values':true,'from':'%s:%s','to':'%s'",
            "'move','from':'%s:%s','to':'%s'",
            "'insertRows','range':'%s:%s'",
            "'deleteRows','range':'%s'",
            "'insertColumns','range':'%s'",
            "'deleteColumns','range':'%s'",
            "'bold','range':'%s:%s'",
            "'decimals','change':1,'range':'%s:%s'",
            "'width','range':'%s','width':20",
            "'freeze','rows':2",
            "'addSheet','name':'%s'",
            "'renameSheet','name':'%s'",
            "'deleteSheet'",
            "'chart','range':'%s:%s'",
            "'defineName','name':'n_%s','range':'%s'",
            "'slider','cell':'%s','min':-1,'max':99",
            "'parameters','values':{'steps':12}");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anySequenceOfEditsUndoneRestoresTheWorkbookAndRedoneRepeatsIt(long seed) {
        Random random = new Random(seed);
        App.Stored stored = APP.create("?lesson=ricker");
        List<Workbook> states = new ArrayList<>(List.of(stored.workbook()));
        for (int step = 0; step < 25; step++) {
            Object[] cells = Stream.generate(() -> new CellAddress(random.nextInt(9), random.nextInt(4)))
                    .limit(3)
                    .toArray();
            App.Answer answer = stored.edit(
                    "{'op':" + EDITS.get(random.nextInt(EDITS.size())).formatted(cells) + "}");
            assertThat(answer.status()).as(answer.text()).isIn(200, 400);
            if (answer.status() == 200) {
                states.add(stored.workbook());
            }
        }
        for (int step = states.size() - 2; step >= 0; step--) {
            stored.edit("{'op':'undo'}");
            assertThat(stored.workbook()).isEqualTo(states.get(step));
        }
        for (Workbook state : states.subList(1, states.size())) {
            stored.edit("{'op':'redo'}");
            assertThat(stored.workbook()).isEqualTo(state);
        }
    }
}
