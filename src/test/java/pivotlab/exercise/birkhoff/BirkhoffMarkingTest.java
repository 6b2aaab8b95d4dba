package pivotlab.exercise.birkhoff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.testing.Marked;

class BirkhoffMarkingTest {
    private static final String SPEC = "type: birkhoff\ngiven:\n  matrix: [[1/4, 1/2, 0, 1/4], "
            + "[1/2, 0, 1/2, 0], [0, 1/4, 1/2, 1/4], [1/4, 1/4, 0, 1/2]]\n";
    private static final String FOUR_TERMS = "1/4 1324; 1/4 2134; 1/4 2341; 1/4 4132";

    /** Terms written as "weight permutation; ...". */
    private static String sheet(String terms) {
        return terms.replaceAll("(\\S+) ([^;]+)(?:; )?", "weight: $1\npermutation: $2\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/4 (4, 3, 2, 1); 1/2 (2, 1, 3, 4); 1/4 (1, 3, 4, 2)",
                FOUR_TERMS,
                "0.25 4321; 1/6 2134; 0.333 2134; 25% 1342; 0 1234",
                "1/4 1->4, 2->3, 3->2, 4->1; 1/2 [[0,1,0,0],[1,0,0,0],[0,0,1,0],[0,0,0,1]]; 1/4 [1 3 4 2]"
            })
    void everyDecompositionIsRight(String terms) {
        Marked.of(SPEC, sheet(terms)).earnsFullMarks();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unscaled-weights | 1/4 4321; 2/3 2134; 1 1342
            unscaled-weights | 1/4 4321; 2/3 2134; 1/3 1342
            unscaled-weights | 1 4321; 2 2134; 1 1342
            transposed       | 1/4 4321; 1/2 2134; 1/4 1423
            arithmetic       | 1/4 4321; 1/3 2134; 1/4 1342
            arithmetic       | 1/4 4321; 1/3 2134; 5/12 1342
            swapped          | 1/4 4321; 1/4 2134; 1/2 1342
            transposed       | 1/4 1423; 1/4 4321; 1/2 2134
            miscopied        | 1/4 3421; 1/2 2134; 1/4 1342
            sign             | -1/4 4321; 1/2 2134; 1/4 1342
            miscopied        | 1/4 4321; 1/2 2134; 1/4 1344
            extra-term       | 1/4 4321; 1/2 2134; 1/4 1342; 1/4 1234
            rounded          | 0.3 4321; 0.5 2134; 0.3 1342
            """)
    void oneSlipCostsOnce(String code, String terms) {
        Marked.of(SPEC, sheet(terms)).losesOnceFor(code, "53/60");
    }

    @Test
    void aTermMayStartWithItsPermutationButNeedsBothParts() {
        String terms = "permutation: 4321\nweight: 1/4\npermutation: 2134\nweight: 1/2\npermutation: 1342\n";
        Marked.of(SPEC, terms + "weight: 1/4").earnsFullMarks();
        Marked.of(SPEC, terms).goesToReview().earns("7/15");
        Marked.of(SPEC, sheet("1/4 4321") + "weight: 1/2\n" + sheet("1/4 1342"))
                .goesToReview()
                .earns("7/15");
    }

    @Test
    void theLimitCountsDifferentPermutations() {
        Marked.of(SPEC + "max-terms: 3", sheet(FOUR_TERMS)).losesOnceFor("too-many-terms", "7/10");
        Marked.of(SPEC + "max-terms: 3", sheet("1/4 4321; 1/4 2134; 1/4 1342; 1/4 2134"))
                .earnsFullMarks();
    }

    @Test
    void anUnfinishedDecompositionEarnsWhatItPeeled() {
        Marked half = Marked.of(SPEC, sheet("1/2 2134"));
        assertThat(half.codes()).containsExactly("incomplete");
        half.earns("7/30");
        Marked.of(SPEC, sheet("1/2 2134; 1/2 2134; 1/2 2134")).earns("7/30");
        Marked.of(SPEC, sheet("1 1234")).hasOneWrong("overdrawn").earns("0");
        Marked.of(SPEC, sheet("1/2 4321")).losesOnceFor("overdrawn", "7/60");
    }

    @Test
    void aMadeUpEndDoesNotFinishTheDecomposition() {
        Marked.of(SPEC, sheet("1/4 4321; 1/2 2134")).earns("7/15");
        Marked.of(SPEC, sheet("1/4 4321; 1/2 2134; 1/4 1234")).losesOnceFor("overdrawn", "7/15");
        Marked.of(SPEC, sheet("1/4 4321; 1/2 2134; 1/4 1324")).losesOnceFor("miscopied", "7/12");
        Marked.of(SPEC, sheet("1/3 4321; 1/3 2134; 1/3 1342")).earns("0");
    }

    @Test
    void aNegativeWeightIsWrongThoughTheSumIsRight() {
        Marked marked = Marked.of(SPEC, sheet("5/4 4321; 1/2 2134; 1/4 1342; -1 4321"));
        assertThat(marked.earns("7/30").codes()).contains("negative-weight");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(4, 3, 2, 1), (2, 1, 3, 4), (1, 3, 4, 2)",
                "\n4 3 2 1\n2 1 3 4\n1 3 4 2",
                "4321, 2134, 1342",
                "\n0 0 0 1\n0 0 1 0\n0 1 0 0\n1 0 0 0\n\n0 1 0 0\n1 0 0 0\n0 0 1 0\n0 0 0 1\n\n"
                        + "1 0 0 0\n0 0 1 0\n0 0 0 1\n0 1 0 0"
            })
    void allTheTermsMayStandUnderOnePairOfKeys(String permutations) {
        String rest = "\npermutation: " + permutations;
        Marked.of(SPEC, "weight: 1/4, 1/2, 1/4" + rest).earnsFullMarks();
        Marked.of(SPEC, "weight:\n0.25\n0.5\n0.25" + rest).earnsFullMarks();
        Marked.of(SPEC, "weight: 1/4, 1/3, 1/4" + rest)
                .losesOnceFor("arithmetic", "53/60")
                .says("term 2");
        Marked.of(SPEC, "weight: 1/4, 1/2" + rest).goesToReview().says("no weight to go with it");
    }
}
