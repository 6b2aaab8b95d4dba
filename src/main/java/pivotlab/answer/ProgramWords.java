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
        boolean endsRightSide = before.isNumber() && line.get(at - 2).isRelation() && !word.hasDigit();
        if (endsRightSide && word.isSymbolic() && isEnglish(after)) {
            units.add(word.word());
        }
        if (isKeyword(word) || word.isIn(Words.REASONS) || isAmongEnglish(line, at)) {
            return;
        }
        boolean isLast = after.isEnd() || after.separates() || after.is(".");
        boolean isCompared = (before.isInequality() && isLast)
                || (after.isInequality() && !line.get(at - 2).isInequality());
        if (isCompared || isAdded(line, at)) {
            variables.add(word.word());
        } else if (mayBeTerm(line, at)) {
            terms.add(word.word());
        } else if (endsRightSide && isLast) {
            units.add(word.word());
        }
    }

    /** Beside another word, joined to one by a hyphen, or first in a closing bracket such as "(times -1)". */
    private static boolean isAmongEnglish(Phrase line, int at) {
        Token word = line.get(at);
        Token before = line.get(at - 1);
        boolean opensRemark = before.opens() && !before.isTight() && line.partner(at - 1) == line.size() - 1;
        boolean isHyphenated = isHyphen(line, at - 1) || isHyphen(line, at + 1);
        return isEnglish(before) || isEnglish(line.get(at + 1)) || isHyphenated || (opensRemark && !word.isSymbolic());
    }

    private static boolean isHyphen(Phrase line, int at) {
        return line.get(at).is("-")
                && line.get(at).isTight()
                && isEnglish(line.get(at - 1))
                && isEnglish(line.get(at + 1));
    }

    private static boolean isAdded(Phrase line, int at) {
        Token word = line.get(at);
        Token before = line.get(at - 1);
        Token after = line.get(at + 1);
        if (after.isOneOf("+-*") && !isEnglish(line.get(at + 2))) {
            return true;
        }
        // A dash with only a word after it brings in a remark.
        boolean followsSign = at > 1 && before.isOneOf("+-*") && before.isTight() == word.isTight();
        boolean goesOn = after.isRelation() || after.isOneOf("+-") || !before.is("-");
        return followsSign && goesOn && !word.isIn(Words.NEUTRAL);
    }

    private static boolean mayBeTerm(Phrase line, int at) {
        Token before = line.get(at - 1);
        Token after = line.get(at + 1);
        Token start = before.isNumber() ? line.get(at - 2) : before;
        boolean isSide = before.isRelation() || after.isRelation() || SignStatement.isPredicate(after);
        return isSide
                || start.isIn(Statements.GOALS)
                || before.isOneOf("+-")
                || line.get(at - 2).isOneOf("+-");
    }

    private static boolean isEnglish(Token token) {
        return token.isEnglish() && !isKeyword(token);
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
