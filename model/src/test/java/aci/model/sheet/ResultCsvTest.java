package aci.model.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.result.Result;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultCsvTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|'=1+1", "@SUM(A1)|'@SUM(A1)", "-2+3|'-2+3", "a;=1|a;'=1", "a,b|\"a,b\"", "plain|plain"})
    void textStaysTextWhileNegativeNumbersStayNumbers(String id, String cell) {
        Result result = Result.unfinished(id, "run", Result.Status.REJECTED, List.of(), List.of(), null, 0);
        assertThat(new ResultCsv(List.of()).rows(List.of(-5.5), result)).startsWith("-5.5," + cell + ",rejected,");
    }
}
