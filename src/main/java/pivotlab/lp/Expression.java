package pivotlab.lp;

import java.util.List;
import pivotlab.math.Rational;
import pivotlab.math.Vector;

/** A constant plus a multiple of each variable. */
public record Expression(List<Variable> variables, Vector coefficients, Rational constant) {
    public Expression {
        variables = List.copyOf(variables);
    }

    public Expression(List<Variable> variables, Vector coefficients) {
        this(variables, coefficients, Rational.ZERO);
    }

    public Rational valueAt(Vector point) {
        return coefficients.dot(point).add(constant);
    }
}
