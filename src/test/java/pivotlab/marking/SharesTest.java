package pivotlab.marking;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.testing.Given;

class SharesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 | 4 | 0 | 1
            4 | 3 | 0 | 3/4
            4 | 3 | 1 | 3/4
            4 | 4 | 1 | 3/4
            4 | 2 | 0 | 1/2
            4 | 4 | 2 | 1/4
            4 | 4 | 3 | 0
            1 | 1 | 1 | 1/2
            1 | 0 | 1 | 0
            """)
    void aListKeepsTheShareThatIsRightAndListingEverythingDoesNotPay(int due, int right, int wrong, String credit) {
        assertThat(new Tally(due, right, wrong).credit(Prices.USUAL)).isEqualTo(Given.number(credit));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 1 1 1   | REACHED     | 1
            1 1         | REACHED     | 1
            1 1/2 1     | REACHED     | 5/6
            1 1/2 1 1 1 | REACHED     | 5/6
            1 1/2       | BY_OWN_WORK | 1/2
            1/2         | BY_OWN_WORK | 1/6
            1           | NOT_REACHED | 1/3
            1 0 0       | NOT_REACHED | 1/3
            1 1 1 1     | NOT_REACHED | 5/6
            """)
    void stepsAreCountedInThoseOfASolutionOfThree(String credits, Steps.End end, String share) {
        assertThat(Steps.share(Given.vector(credits).entries(), 3, end)).isEqualTo(Given.number(share));
    }
}
