package pivotlab.answer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.lp.Variable;

/** Tells the words of a student's program that are names and keywords from those that are English. */
final class ProgramWords implements Predicate<Token> {
    private static final Set<String> KEYWORDS = Words.set("st end bounds =>");

    private final Set<String> variables = new HashSet<>();
    private final Set<String> units = new HashSet<>();

    /** A long word is a variable if it is given, or if it stands as a term does and is not only a name for one. */
    ProgramWords(List<Phrase> lines, List<Variable> given) {
        Map<String, Integer> mentions = new HashMap<>();
        Set<String> terms = new HashSet<>();
        for (Phrase line : lines) {
            for (int at = 0; at < line.size(); at++) {
                Token word = line.get(at);
                if (word.isWord()) {
                    mentions.merge(word.word(), 1, Integer::sum);
                    note(line, at, terms);
                }
            }
        }
        terms.stream().filter(word -> mentions.getOrDefault(word, 0) > 1).forEach(variables::add);
        for (Variable variable : given) {
            variables.add(variable.name().toLowerCase(Locale.ROOT));
            // Among x1 and x2, an x has lost its subscript.
            units.remove(variable.stem().toLowerCase(Locale.ROOT));
        }
        units.removeAll(variables);
        units.removeAll(terms);
    }

    private void note(Phrase line, int at, Set<String> terms) {
        Token word = line.get(at);
        Token before = line.get(at - 1);
        Token after = line.get(at + 1);
        boolean isHyphenated = (before.is("-") && before.isTight() && isEnglish(line.get(at - 2)) && isEnglish(word))
                || (after.is("-") && after.isTight() && isEnglish(line.get(at + 2)) && isEnglish(word));
        if (word.isSymbolic()
                && !word.hasDigit()
                && before.isNumber()
                && line.get(at - 2).isRelation()
                && isEnglish(after)) {
            units.add(word.word());
        }
        if (isHyphenated || isEnglish(before) || isEnglish(after) || isKeyword(word) || word.isIn(Words.REASONS)) {
            return;
        }
        boolean isAdded = (before.isOneOf("+-*")
                        && before.isTight() == word.isTight()
                        && at > 1
                        && !word.isIn(Words.NEUTRAL)
                        && (after.isRelation() || after.isOneOf("+-") || !before.is("-")))
                || (after.isOneOf("+-*") && !isEnglish(line.get(at + 2)));
        boolean isLast = after.isEnd() || after.separates() || after.is(".");
        // The first word of "(times -1)" is a variable only if it stands elsewhere too.
        boolean opensRemark =
                before.opens() && !before.isTight() && line.partner(at - 1) == line.size() - 1 && !word.isSymbolic();
        if (opensRemark) {
            return;
        }
        if (isAdded
                || (before.isInequality() && isLast)
                || (after.isInequality() && !line.get(at - 2).isInequality())) {
            variables.add(word.word());
        } else if (before.isRelation()
                || after.isRelation()
                || before.isIn(Statements.GOALS)
                || before.isOneOf("+-")
                || line.get(at - 2).isOneOf("+-")
                || (before.isNumber() && line.get(at - 2).isIn(Statements.GOALS))
                || SignStatement.isPredicate(after)) {
            terms.add(word.word());
        } else if (before.isNumber() && isLast && line.get(at - 2).isRelation() && !word.hasDigit()) {
            units.add(word.word());
        }
    }

    private static boolean isEnglish(Token token) {
        return token.isWord() && !token.isSymbolic() && !isKeyword(token);
    }

    private static boolean isKeyword(Token token) {
        return token.isIn(KEYWORDS)
                || token.isIn(Statements.GOALS)
                || SignStatement.isOwnWord(token)
                || ProgramBuilder.isIntegerWord(token)
                || ProgramBuilder.isInfinity(token)
                || Indexing.isSum(token);
    }

    /** A letter that only ever follows a right side, as in {@code <= 60 t}. */
    boolean isUnit(Token token) {
        return token.isSymbolic() && token.isIn(units);
    }

    boolean isVariable(Token token) {
        return token.isIn(variables) || token.isSymbolic() || Indexing.looksIndexed(token);
    }

    @Override
    public boolean test(Token token) {
        return token.isIn(variables)
                || Indexing.looksIndexed(token)
                || (isKeyword(token) && !SignStatement.isOwnWord(token))
                || token.kind() == Token.Kind.LABEL;
    }
}
