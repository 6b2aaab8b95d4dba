package pivotlab.exercise.birkhoff;

import java.util.List;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;

/** One term of a decomposition. */
record Term(Rational weight, Permutation permutation) {
    Matrix takenFrom(Matrix matrix) {
        return matrix.addMultiple(weight.negate(), permutation.matrix());
    }

    static Matrix remainder(Matrix matrix, List<Term> terms) {
        Matrix rest = matrix;
        for (Term term : terms) {
            rest = term.takenFrom(rest);
        }
        return rest;
    }
}
