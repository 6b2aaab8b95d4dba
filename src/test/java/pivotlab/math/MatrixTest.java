package pivotlab.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pivotlab.testing.Given;

class MatrixTest {
    @Test
    void invertsABasisMatrix() {
        assertThat(Given.matrix("1 1 0; 1 2 0; 2 1 1").inverse()).contains(Given.matrix("2 -1 0; -1 1 0; -3 1 1"));
        assertThat(Given.matrix("0 1; 2 0").inverse()).contains(Given.matrix("0 1/2; 1 0"));
        assertThat(Given.matrix("1 2; 2 4").inverse()).isEmpty();
    }

    @Test
    void solvesWithFreeUnknownsAtZero() {
        Matrix dependent = Given.matrix("1 1 1; 2 2 2; 0 0 1");
        assertThat(dependent.rank()).isEqualTo(2);
        assertThat(dependent.solve(Given.vector("3 6 1"))).contains(Given.vector("2 0 1"));
        assertThat(dependent.solve(Given.vector("3 7 1"))).isEmpty();
    }
}
