package pivotlab.render.typeset;

import pivotlab.syntax.Formula;
import pivotlab.work.Memo;

/** Formulas that are set already. The documents of a class repeat a few thousand terms. */
public final class Formulas {
    private static final int REMEMBERED = 16_381;
    private static final Memo<String, String> PLAIN =
            new Memo<>(REMEMBERED, tex -> Formula.parse(tex).text());
    private static final Memo<String, String> MATHML = new Memo<>(REMEMBERED, tex -> MathMl.of(Formula.parse(tex)));

    private Formulas() {}

    public static String plain(String tex) {
        return PLAIN.get(tex);
    }

    public static String mathMl(String tex) {
        return MATHML.get(tex);
    }
}
