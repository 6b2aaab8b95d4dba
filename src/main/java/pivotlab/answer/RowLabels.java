package pivotlab.answer;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Takes the labels off the rows of a program: {@code labour:} before one, {@code (labour)} or {@code (2)} after. */
final class RowLabels {
    private static final Set<String> MEANINGFUL = Words.set("integer integers binary");

    private final Set<String> mentioned = new HashSet<>();
    private final boolean numbered;

    private RowLabels(List<Statement> statements, List<Variable> given) {
        given.forEach(variable -> mentioned.add(variable.name().toLowerCase(Locale.ROOT)));
        Set<Integer> numbers = new LinkedHashSet<>();
        for (Statement statement : statements) {
            Phrase row = statement.phrase();
            int label = labelAfter(row);
            if (label > 0 && row.size() == label + 3 && row.get(label + 1).isCount()) {
                numbers.add(row.get(label + 1).count());
            }
            (label > 0 ? row.before(label) : row).tokens().forEach(token -> mentioned.add(token.word()));
        }
        // The objective may be number 0.
        int first = numbers.contains(0) && numbers.size() > 1 ? 0 : 1;
        numbered = List.copyOf(numbers)
                .equals(IntStream.range(first, first + numbers.size()).boxed().toList());
    }

    static List<Statement> without(List<Statement> statements, List<Variable> given) {
        List<Statement> bare = statements.stream()
                .map(statement -> statement.with(withoutFirst(statement.phrase())))
                .filter(statement -> !statement.phrase().isEmpty())
                .toList();
        if (bare.stream().noneMatch(statement -> statement.phrase().last().closes())) {
            return bare;
        }
        RowLabels labels = new RowLabels(bare, given);
        return bare.stream()
                .map(statement -> statement.with(labels.withoutLast(statement.phrase())))
                .toList();
    }

    /** "max z:" and "free:" are no labels, but "max demand:" before an inequality is one. */
    static Phrase withoutFirst(Phrase statement) {
        int colon = statement.find(token -> token.is(":"));
        if (colon < 0) {
            return statement;
        }
        Phrase label = statement.before(colon);
        Phrase rest = statement.after(colon);
        boolean isGoal = label.first().isIn(Statements.GOALS) && !rest.has(Token::isInequality);
        boolean isSigns = (label.size() == 1 && label.first().is("free")) || SignStatement.isPredicate(rest.first());
        return isGoal || isSigns || label.has(Token::isRelation) ? statement : rest;
    }

    /** Where a bracket starts that ends the statement and could be its name, or -1. */
    private static int labelAfter(Phrase row) {
        int start = row.partner(row.size() - 1);
        Token before = row.get(start - 1);
        if (start < 1 || row.get(start).isTight() || !(before.isNumber() || before.isWord() || before.closes())) {
            return -1;
        }
        Phrase name = row.slice(start + 1, row.size() - 1);
        boolean isHyphenated =
                name.size() > 2 && name.hasOnly(part -> part.is("-") ? part.isTight() : part.isEnglish());
        boolean isWords = name.first().isEnglish() && name.hasOnly(part -> part.isWord() || part.isCount());
        boolean endsInLetter =
                name.last().isWord() && name.last().isTight() && !name.last().hasDigit();
        boolean isShort = name.size() == 1 || (name.size() == 2 && name.first().isCount() && endsInLetter);
        return (isShort || isHyphenated || isWords) && !before.isIn(Statements.GOALS) ? start : -1;
    }

    /** A number in brackets is a label if the rows count up from 1, and a word is one if it names no variable. */
    private Phrase withoutLast(Phrase row) {
        int start = labelAfter(row);
        Phrase label = row.slice(start + 1, row.size() - 1);
        if (start < 0
                || label.has(word ->
                        word.isIn(MEANINGFUL) || (SignStatement.isPredicate(word) && !row.has(Token::isRelation)))) {
            return row;
        }
        Phrase rest = row.before(start);
        boolean isNumber = label.size() == 1 && label.first().isNumber();
        boolean mayBeFactor = isNumber
                ? !numbered
                : label.size() <= 2 && label.last().isWord() && label.last().isIn(mentioned);
        // After a right side of 0, the two readings agree.
        if (!mayBeFactor || (rest.last().is("0") && rest.get(rest.size() - 2).isRelation())) {
            return rest;
        }
        if (!rest.has(Token::isRelation) && !isNumber) {
            return row;
        }
        String last = rest.last().text();
        throw new Unreadable(
                row.first().line(),
                Message.of("reading.product-or-label", Unreadable.quote(last + " (" + label + ")"), last, label));
    }
}
