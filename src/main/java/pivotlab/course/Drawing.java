package pivotlab.course;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Problem;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Section;

/** Draws from one spec until a problem meets it and is new, or says which constraint stands in the way. */
public final class Drawing {
    private static final int MOST_REPEATS = 2_000;

    private Drawing() {}

    /**
     * Draws one problem.
     *
     * @param isNew says whether nobody has this problem yet
     * @param drawnSoFar how many students already have one from this spec, for the message if it runs out
     */
    public static Problem draw(Spec spec, Dice dice, Predicate<Problem> isNew, int drawnSoFar) {
        if (spec.source() instanceof Spec.Given given) {
            return given.problem();
        }
        Spec.Drawn drawn = (Spec.Drawn) spec.source();
        List<Draw.Rejected> rejected = new ArrayList<>();
        int repeats = 0;
        int attempts = 0;
        while (attempts < drawn.generator().patience() && repeats < MOST_REPEATS) {
            attempts++;
            Draw draw = drawn.generator().draw(dice);
            if (draw instanceof Draw.Rejected reason) {
                rejected.add(reason);
            } else if (draw instanceof Draw.Accepted accepted && isNew.test(accepted.problem())) {
                return accepted.problem();
            } else {
                repeats++;
            }
        }
        Map<Draw.Rejected, Integer> rejections = new LinkedHashMap<>();
        rejected.forEach(reason -> rejections.merge(reason, 1, Integer::sum));
        throw failure(drawn.settings(), rejections, attempts, repeats, drawnSoFar);
    }

    private static InputException failure(
            Section settings, Map<Draw.Rejected, Integer> rejections, int attempts, int repeats, int drawnSoFar) {
        List<Draw.Rejected> worst = rejections.keySet().stream()
                .sorted(Comparator.comparing((Draw.Rejected reason) -> rejections.getOrDefault(reason, 0))
                        .reversed())
                .toList();

        Optional<String> key = worst.stream().map(Draw.Rejected::key).findFirst();
        StringBuilder message = new StringBuilder();
        if (repeats > 0) {
            message.append("this spec cannot supply a different problem for every student: it ran out after ")
                    .append(drawnSoFar)
                    .append('.');
        } else {
            message.append(
                    drawnSoFar > 0
                            ? "this spec is met too rarely to serve the class."
                            : "no problem was found that meets this spec.");
        }
        key.ifPresent(name -> message.append(" `").append(name).append("` rejects most draws."));
        message.append(String.format(Locale.ROOT, " Of %,d draws:", attempts));
        for (Draw.Rejected reason : worst) {
            message.append(share(rejections.getOrDefault(reason, 0), attempts))
                    .append(reason.reason())
                    .append(" (`")
                    .append(reason.key())
                    .append("`)");
        }
        if (repeats > 0) {
            message.append(share(repeats, attempts)).append("a problem that another student already has");
        }
        message.append("\nLoosen these settings, or widen the ranges of the numbers. Nothing was written.");
        return key.map(name -> settings.error(name, message.toString()))
                .orElseGet(() -> settings.error(message.toString()));
    }

    private static String share(int count, int attempts) {
        long percent = Math.round(100.0 * count / attempts);
        return String.format(Locale.ROOT, "\n  %4s had ", percent == 0 ? "<1%" : percent + "%");
    }
}
