package pivotlab.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pivotlab.answer.Grouping;
import pivotlab.messages.Message;
import pivotlab.syntax.Line;
import pivotlab.syntax.Unreadable;

/**
 * The grammar takes {@code 13,720} and {@code 13.720} for decimals. With a comma it is as often a whole number, so the
 * better reading counts. With a point it seldom is: where that reading would earn more, the problem goes to review.
 */
final class Thousands {

    private static final int MOST_TRIED_ALONE = 8;

    private Thousands() {}

    static Assessment allowedFor(List<Line> lines, Function<List<Line>, Assessment> marker) {
        Assessment plain = marker.apply(lines);
        if (plain.findings().stream().noneMatch(Thousands::costsMarks)) {
            return plain;
        }
        for (List<String> numbers : choices(lines)) {
            List<Line> reading =
                    lines.stream().map(line -> joined(line, numbers)).toList();
            Assessment other = marker.apply(reading);
            if (plain.share().isLessThan(other.share())) {
                return numbers.get(0).contains(",") ? other : inDoubt(plain, other, lines, numbers);
            }
        }
        return plain;
    }

    /** Which numbers to read as thousands: all with a comma, all with a point, or one with a comma. */
    private static Set<List<String>> choices(List<Line> lines) {
        List<String> all =
                lines.stream().flatMap(Thousands::numbersIn).distinct().toList();
        List<String> commas =
                all.stream().filter(number -> number.contains(",")).toList();
        Set<List<String>> choices = new LinkedHashSet<>();
        choices.add(commas);
        choices.add(all.stream().filter(number -> number.contains(".")).toList());
        // Each choice is a further marking, and an answer that is full of such numbers writes them all alike.
        if (commas.size() <= MOST_TRIED_ALONE) {
            commas.stream().map(List::of).forEach(choices::add);
        }
        choices.remove(List.<String>of());
        return choices;
    }

    /** Only the faults that both readings share still stand. */
    private static Assessment inDoubt(Assessment plain, Assessment other, List<Line> lines, List<String> numbers) {
        List<Finding> findings = new ArrayList<>(plain.findings());
        boolean withdrawn = findings.removeIf(finding -> costsMarks(finding)
                && other.findings().stream()
                        .noneMatch(same ->
                                same.line() == finding.line() && same.says().equals(finding.says())));
        if (!withdrawn && plain.verdict() == Assessment.Verdict.REVIEW) {
            return plain;
        }
        String number = numbers.get(0);
        Line line = lines.stream()
                .filter(each -> numbersIn(each).anyMatch(number::equals))
                .findFirst()
                .orElseThrow();
        String decimal =
                new BigDecimal(number.replace(',', '.')).stripTrailingZeros().toPlainString();
        findings.add(Finding.forReview(
                line.number(),
                Message.of("sheet.decimal-or-thousands", Unreadable.quote(number), decimal, digits(number))));
        return new Assessment(Assessment.Verdict.REVIEW, plain.share(), List.copyOf(findings), plain.notes());
    }

    private static boolean costsMarks(Finding finding) {
        return finding.verdict() == Finding.Verdict.WRONG || finding.verdict() == Finding.Verdict.MISSING;
    }

    private static Stream<String> numbersIn(Line line) {
        return Grouping.in(line.text()).stream();
    }

    private static Line joined(Line line, List<String> numbers) {
        return new Line(line.number(), line.typed(), Grouping.joined(line.text(), numbers));
    }

    private static String digits(String number) {
        return number.replace(",", "").replace(".", "");
    }
}
