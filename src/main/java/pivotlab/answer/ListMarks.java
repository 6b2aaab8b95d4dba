package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Takes the numbers or dashes off the rows of a program, where they could be mistaken for coefficients or signs. */
final class ListMarks {
    private ListMarks() {}

    static List<Phrase> without(List<Phrase> lines) {
        List<Integer> numbers = lines.stream()
                .filter(ListMarks::isNumbered)
                .map(line -> line.get(1).count())
                .toList();
        boolean counted = IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1)
                && (numbers.size() > 1 || numbers.contains(1));
        // A row such as "(2a)" has lost its label already, which leaves a gap.
        counted |= numbers.size() > 1
                && numbers.get(0) == 1
                && numbers.equals(numbers.stream().sorted().distinct().toList())
                && numbers.get(numbers.size() - 1) <= lines.size();
        boolean bulleted = areAllDashed(lines) && lines.stream().anyMatch(ListMarks::hasSureBullet);
        List<Phrase> bare = new ArrayList<>();
        for (Phrase line : lines) {
            if (isNumbered(line) && !counted) {
                throw new Unreadable(
                        line.first().line(),
                        Message.of(
                                "reading.label-or-coefficient", line.before(3).quoted()));
            }
            boolean hasPoint = line.first().isCount()
                    && line.get(1).is(".")
                    && !line.get(2).isTight();
            if (isNumbered(line) || hasPoint) {
                bare.add(line.after(hasPoint ? 1 : 2));
            } else {
                boolean hasBullet = isDashed(line) && (bulleted || line.get(2).is(","));
                bare.add(hasBullet ? line.after(0) : line);
            }
        }
        return bare;
    }

    /** A student's dashes that nothing shows to be bullets may be either. */
    static void refuseDoubtfulDashes(List<Phrase> lines) {
        if (areAllDashed(lines) && lines.stream().noneMatch(ListMarks::hasSureBullet)) {
            throw new Unreadable(Message.of("reading.bullet-or-minus"));
        }
    }

    private static boolean isNumbered(Phrase line) {
        Token next = line.get(3);
        boolean isOperand = next.isTight() || next.isEnd() || next.isRelation() || next.isOneOf("*/");
        return line.first().is("(") && line.get(1).isCount() && line.get(2).is(")") && !isOperand;
    }

    private static boolean isDashed(Phrase line) {
        return line.first().is("-") && !line.get(1).isTight();
    }

    private static boolean hasSureBullet(Phrase line) {
        Phrase rest = line.after(0);
        Token first = rest.first();
        boolean isKeyword = first.isIn(Statements.GOALS) || first.is(Statements.SUBJECT_TO);
        boolean isSigns = rest.has(SignStatement::isPredicate)
                || (first.isWord() && rest.get(1).is(","));
        return isDashed(line) && (first.is("-") || isKeyword || isSigns);
    }

    private static boolean areAllDashed(List<Phrase> lines) {
        List<Phrase> rows = lines.stream()
                .filter(line -> line.has(Token::isRelation) && Statements.goalIn(line) < 0)
                .filter(line -> SignStatement.parse(line).isEmpty())
                .toList();
        return rows.size() > 1 && rows.stream().allMatch(ListMarks::isDashed);
    }
}
