package pivotlab.exercise;

import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/** The share of a problem's marks that goes to the work. The conclusions have the rest. */
public record Weights(Rational work) {
    public static final Weights USUAL = new Weights(Rational.of(7, 10));

    /** Reads {@code weights: {work: 60, conclusions: 40}}, in which only the proportion matters. */
    public static Weights read(Field field) {
        Section section = field.section();
        Rational work = section.get("work", "70").number();
        Rational conclusions = section.get("conclusions", "30").number();
        section.finish();
        if (work.signum() < 0
                || conclusions.signum() < 0
                || work.add(conclusions).isZero()) {
            throw field.error("weights cannot be negative or both zero; write {work: 70, conclusions: 30}");
        }
        return new Weights(work.divide(work.add(conclusions)));
    }

    public Node toNode() {
        Rational percent = work.multiply(Rational.of(100));
        return Node.mapping()
                .with("work", Node.of(percent))
                .with("conclusions", Node.of(Rational.of(100).subtract(percent)));
    }
}
