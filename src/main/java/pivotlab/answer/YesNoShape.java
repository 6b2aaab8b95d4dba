package pivotlab.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Yes or no. The property that is asked about, such as "optimal", is a yes unless it is denied. */
final class YesNoShape extends WordShape<Boolean> {
    private static final Set<String> YES = Words.set("yes true yep yeah");
    private static final Set<String> NO = Words.set("no false nope");
    private static final Set<String> PRONOUNS = Words.set("it it's they there this the x q");

    private static final Map<String, String> SYNONYMS = Map.of(
            "integral",
            " integer",
            "enters",
            " enter profitable",
            "optimal",
            " optimum",
            "maximum",
            " maximal max optimal",
            "unimodular",
            " tu",
            "inside",
            " hull",
            "basic",
            " basis forest",
            "bipartite",
            " colourable colorable");
    private static final Map<String, String> OPPOSITES =
            Map.of("inside", "outside", "integral", "fractional", "optimal", "suboptimal", "maximum", "suboptimal");

    private final Set<String> properties;
    private final Set<String> opposites;

    YesNoShape(String property) {
        properties = Words.set(property + SYNONYMS.getOrDefault(property, ""));
        opposites = Words.set(OPPOSITES.getOrDefault(property, "non" + property));
    }

    @Override
    public String example() {
        return "yes";
    }

    @Override
    Message expected() {
        return Words.either(List.of("`yes`", "`no`"));
    }

    @Override
    String show(Boolean yes) {
        return yes ? "yes" : "no";
    }

    @Override
    boolean knows(Token token) {
        return token.isIn(YES) || token.isIn(NO) || token.isIn(properties) || isOpposite(token);
    }

    @Override
    boolean isStatement(Phrase segment) {
        return super.isStatement(segment)
                && (knows(segment.last()) || segment.first().is("there"));
    }

    @Override
    Phrase respelt(Phrase entry) {
        Token first = entry.first();
        boolean isShort = (first.is("y") || first.is("n"))
                && (entry.size() == 1
                        || entry.get(1).isOneOf(",.;(")
                        || entry.get(1).isIn(Words.REASONS));
        return isShort
                ? Phrase.of(List.of(first.asWord(first.is("y") ? "yes" : "no"))).plus(entry.after(0))
                : entry;
    }

    private boolean isOpposite(Token token) {
        String word = token.word();
        return token.isIn(opposites) || (word.startsWith("non") && properties.contains(word.substring(3)));
    }

    @Override
    Optional<Said<Boolean>> saidBy(Phrase typed, Subject subject) {
        Phrase segment = typed.trimmed(token -> token.isOneOf(":=*"));
        int colon = segment.find(token -> token.isOneOf(":=?"));
        if (colon > 0) {
            Optional<Said<Boolean>> before = saidBy(segment.before(colon), subject);
            Optional<Said<Boolean>> after = saidBy(segment.after(colon), subject);
            boolean isLabel = !segment.first().isIn(YES) && !segment.first().isIn(NO);
            return isLabel ? after.filter(Said::plainly).or(() -> before).or(() -> after) : before;
        }

        Set<Boolean> outright = outright(segment);
        if (outright.size() > 1) {
            throw new Unreadable(Message.of("reading.second-choice", segment.quoted(), expected()));
        }
        if (outright.size() == 1) {
            return Optional.of(new Said<>(outright.contains(true), true));
        }
        int property = segment.find(token -> token.isIn(properties) || isOpposite(token));
        if (property >= 0) {
            boolean yes = isOpposite(segment.get(property)) == isNegated(segment.before(property));
            return Optional.of(new Said<>(yes, isPlain(segment)));
        }
        // "It is", "it does not".
        boolean isShort = segment.size() <= 4
                && (segment.first().isIn(PRONOUNS) || segment.first().is("not"));
        boolean hasVerb = segment.after(0).has(Token::isWord) || segment.first().is("not");
        boolean isBare =
                segment.hasOnly(word -> word.isIn(Words.NEUTRAL) || word.isIn(Words.NEGATIONS) || word.isIn(PRONOUNS));
        return isShort && hasVerb && isBare ? Optional.of(new Said<>(!isNegated(segment), true)) : Optional.empty();
    }

    /** The "no" of "no row is left over" is no answer. */
    private Set<Boolean> outright(Phrase segment) {
        Set<Boolean> answers = new HashSet<>();
        for (int i = 0; i < segment.size(); i++) {
            Token word = segment.get(i);
            Token next = segment.get(i + 1);
            Phrase before = segment.before(i);
            boolean isFirst = before.hasOnly(token ->
                    token.isIn(Words.NEUTRAL) || token.isIn(Words.NEGATIONS) || knows(token) || token.is("say"));
            boolean standsAlone = !next.isWord()
                    || next.isIn(PRONOUNS)
                    || next.isIn(Words.NEGATIONS)
                    || next.isIn(YES)
                    || next.is("by");
            if (isFirst && (word.isIn(YES) || (word.isIn(NO) && standsAlone && !next.isNumber()))) {
                answers.add(word.isIn(YES) != isNegated(before.without(token -> token.is("no"))));
            }
        }
        return answers;
    }
}
