package pivotlab.exercise;

import java.util.List;
import java.util.stream.Stream;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/**
 * Judges a number that has one right value.
 *
 * @deprecated types are marked through {@code pivotlab.marking}
 */
@Deprecated
public final class Numbers {
    private Numbers() {}

    public static Judgement judge(
            Numeral typed, String what, Rational truth, List<Rational> carried, Decimals decimals) {
        if (decimals.accepts(typed, truth)) {
            return Judgement.correct(what + " is right.");
        }
        String correction = "It should be " + truth + ".";
        if (carried.stream().anyMatch(own -> decimals.accepts(typed, own))) {
            return Judgement.followThrough(what + " follows from your own work.")
                    .withCorrection("Without the slip it is " + truth + ".");
        }
        List<Rational> targets =
                Stream.concat(Stream.of(truth), carried.stream()).toList();
        if (targets.stream().anyMatch(target -> decimals.accepts(typed, target.negate()))) {
            return Judgement.slip(Mistake.SIGN, what + " has the wrong sign.").withCorrection(correction);
        }
        if (targets.stream().anyMatch(target -> Decimals.isRough(typed, target))) {
            return Judgement.rounded(what + " is", decimals).withCorrection(correction);
        }
        return Judgement.wrong(
                        Mistake.ARITHMETIC, what + " is not " + typed + ". Work it out again from the problem's data.")
                .withCorrection(correction);
    }
}
