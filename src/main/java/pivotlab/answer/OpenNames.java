package pivotlab.answer;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Letters;
import pivotlab.syntax.Unreadable;

/** The variables of a program: some that are given, and any others that it brings in. */
final class OpenNames implements Vocabulary {
    private final Map<String, Variable> known = new LinkedHashMap<>();

    /** "e" if that is a variable, and "e1" if some of e1, e2, ... are. */
    private final Set<String> likeExponents = new HashSet<>();

    OpenNames(List<Variable> given, List<Phrase> statements) {
        given.forEach(variable -> known.put(variable.name().toLowerCase(Locale.ROOT), variable));
        for (Phrase statement : statements) {
            if (!statement.has(token -> token.word().startsWith("e"))) {
                continue;
            }
            boolean isObjective = Statements.goalIn(statement) >= 0;
            for (int at = 0; at < statement.size(); at++) {
                Token token = statement.get(at);
                Token next = statement.get(at + 1);
                boolean standsAlone = !(token.isTight() && statement.get(at - 1).isNumber());
                // An objective's constant is never in E notation, so the 2e1 of "min 2e1 + 3e2" is a term.
                boolean isTerm = isObjective && token.text().length() > 1 && (next.isEnd() || next.isOneOf("+-"));
                if (token.isWord() && new Variable(token.word()).stem().equals("e") && (standsAlone || isTerm)) {
                    likeExponents.add(family(token.word()));
                }
            }
        }
    }

    static BigInteger index(Variable variable) {
        return new BigInteger("0" + variable.subscript());
    }

    @Override
    public Variable resolve(Token word) {
        if (!isKnown(word.word()) && !Letters.allPrintable(word.text())) {
            throw new Misfit(Message.of("reading.unusual-letter", Unreadable.quote(word.text())));
        }
        return known.computeIfAbsent(word.word(), name -> new Variable(word.text()));
    }

    @Override
    public boolean has(String name) {
        return isKnown(name) || (name.startsWith("e") && likeExponents.contains(family(name)));
    }

    boolean isKnown(String name) {
        return known.containsKey(name);
    }

    /** In the order given, then in the order met. */
    List<Variable> variables() {
        return List.copyOf(known.values());
    }

    /** The numbered variables that have this stem. */
    List<Variable> members(String stem) {
        return known.values().stream()
                .filter(each -> !each.subscript().isEmpty() && each.stem().equalsIgnoreCase(stem))
                .toList();
    }

    private static String family(String name) {
        return name.length() > 1 ? "e1" : "e";
    }
}
