package pivotlab.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;

/** A linear expression as it was written: its like terms are collected, and its decimals keep their places. */
public record LinearForm(Map<Variable, Numeral> terms, Numeral constant) {
    @API(status = API.Status.INTERNAL)
    public static LinearForm of(Numeral constant) {
        return new LinearForm(Map.of(), constant);
    }

    @API(status = API.Status.INTERNAL)
    public static LinearForm of(Variable variable) {
        return new LinearForm(Map.of(variable, Numeral.ONE), Numeral.ZERO);
    }

    public Numeral coefficient(Variable variable) {
        return terms.getOrDefault(variable, Numeral.ZERO);
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }

    /** Whether this is one variable and nothing else. */
    public boolean isLoneVariable() {
        return terms.size() == 1
                && terms.containsValue(Numeral.ONE)
                && constant.value().isZero();
    }

    public LinearForm subtract(LinearForm other) {
        Map<Variable, Numeral> difference = new LinkedHashMap<>(terms);
        other.terms.forEach((variable, coefficient) -> difference.merge(variable, coefficient.negate(), Numeral::add));
        return new LinearForm(difference, constant.add(other.constant.negate()));
    }

    public LinearForm divide(Rational divisor) {
        return scale(Numeral.exact(divisor.reciprocal()));
    }

    @API(status = API.Status.INTERNAL)
    public LinearForm add(LinearForm other) {
        Map<Variable, Numeral> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((variable, coefficient) -> sum.merge(variable, coefficient, Numeral::add));
        return new LinearForm(sum, constant.add(other.constant));
    }

    @API(status = API.Status.INTERNAL)
    public LinearForm scale(Numeral factor) {
        Map<Variable, Numeral> product = new LinkedHashMap<>();
        terms.forEach((variable, coefficient) -> product.put(variable, coefficient.multiply(factor)));
        return new LinearForm(product, constant.multiply(factor));
    }
}
