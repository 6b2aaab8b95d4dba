package pivotlab.exercise.standardform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import pivotlab.lp.Variable;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Line;
import pivotlab.syntax.Passage;

/** Gives plain names to the parts of a variable that a student writes as {@code x2^+} and {@code x2^-}. */
final class PartNames {
    private static final Pattern RAISED = Pattern.compile("(?<=[\\p{L}\\d])\\^(?:[{(]([-+])[})]|([-+])(?!\\d))");

    private final List<Pattern> patterns = new ArrayList<>(List.of(RAISED));

    /** A bare {@code x2+} is a part only on a sheet where it also stands with nothing to add after it. */
    PartNames(List<Variable> variables, List<Entry> entries) {
        for (Variable variable : variables) {
            String name = "(?<=(?<!\\p{L})" + variable.name() + ")";
            Pattern alone = Pattern.compile(
                    "(?i)" + name + "[-+]\\s*+(?:,|[<>]?=)|" + name + "\\+\\s*+-\\s*+" + variable + "-");
            Pattern last = Pattern.compile("(?im)=\\s*+-\\s*+" + variable + "-$");
            if (entries.stream()
                    .map(entry -> entry.passage().text())
                    .anyMatch(text ->
                            alone.matcher(text).find() || last.matcher(text).find())) {
                patterns.add(Pattern.compile("(?i)" + name + "(?:(\\+)|(-)(?!>[^=]))"));
            }
        }
    }

    Passage plain(Passage passage) {
        return rewrite(passage, text -> {
            String plain = text;
            for (Pattern pattern : patterns) {
                plain = pattern.matcher(plain).replaceAll(mark -> mark.group().contains("+") ? "_plus" : "_minus");
            }
            return plain;
        });
    }

    static Passage rewrite(Passage passage, UnaryOperator<String> change) {
        return new Passage(passage.lines().stream()
                .map(line -> new Line(
                        line.number(), line.typed(), change.apply(line.text()).strip()))
                .toList());
    }
}
