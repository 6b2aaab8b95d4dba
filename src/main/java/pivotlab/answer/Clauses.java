package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pivotlab.syntax.Limits;

/** Cuts an entry into clauses. It knows English, and of the shape only which words are part of a value. */
final class Clauses {
    private static final Set<String> PRONOUNS = Words.set("a i");
    private static final Set<String> UNITS = Words.set("g h l m");

    private static final Set<String> SHORTENED =
            Words.set("no nos nr col cols eq fig pt pts prob ca approx max min resp vs");

    private final Phrase entry;
    private final Predicate<Token> known;
    private final Clause.Role base;
    private final int depth;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Clause> asides = new ArrayList<>();
    private List<Token> open = new ArrayList<>();
    private Clause.Role role;
    private Token opener = Token.END;

    /** Whether the sentence has had any mathematics, and whether it had when the open clause began. */
    private boolean hasValue;

    private boolean followsValue;

    private Clauses(Phrase entry, Predicate<Token> known, Clause.Role base, int depth) {
        this.entry = entry;
        this.known = known;
        this.base = base;
        this.depth = depth;
        role = base;
    }

    /** A remark in brackets comes after the clause that it interrupts. */
    static List<Clause> of(Phrase entry, Predicate<Token> known) {
        Phrase trimmed = entry.trimmed();
        boolean isAllInBrackets = trimmed.isEnclosed() && hasProse(trimmed, known);
        return new Clauses(isAllInBrackets ? trimmed.inside() : entry, known, Clause.Role.MAIN, 0).all();
    }

    /** Whether the token at an index is an English word, and no part of a value. */
    static boolean isProse(Phrase phrase, int index, Predicate<Token> known) {
        Token token = phrase.get(index);
        if (token.kind() != Token.Kind.WORD || token.is("and") || known.test(token)) {
            return false;
        }
        Token next = phrase.get(index + 1);
        Token before = phrase.get(index - 1);
        if (token.isSymbolic()) {
            boolean isPronoun =
                    token.isIn(PRONOUNS) && next.isEnglish() && !before.isOneOf("+-*/=") && !token.isTight();
            boolean isUnit =
                    token.isIn(UNITS) && before.isNumber() && (next.isEnd() || next.separates() || next.is("."));
            return isPronoun || isUnit || (token.is("i") && next.is("'"));
        }
        // A word that touches a bracket is a function, as in deg(1) and np.array(...).
        boolean isCalled = token.isIn(Arithmetic.FUNCTIONS) || (next.isTight() && !token.isIn(Words.NEUTRAL));
        boolean isFunction =
                (isCalled && next.opens()) || (token.is("sqrt") && next.isNumber()) || (token.is("np") && next.is("."));
        boolean isDifferential = before.is("/")
                && token.isTight()
                && token.word().length() == 2
                && phrase.get(index - 2).word().startsWith("d");
        return !isFunction && !isDifferential;
    }

    static boolean hasProse(Phrase phrase, Predicate<Token> known) {
        for (int i = 0; i < phrase.size(); i++) {
            if (isProse(phrase, i, known)) {
                return true;
            }
        }
        return false;
    }

    private List<Clause> all() {
        for (int i = 0; i < entry.size(); i = entry.skip(i)) {
            if (entry.partner(i) > i) {
                group(i);
            } else if (!turnsAt(i)) {
                // Once its verb has gone to the next clause, "I" would pass for the identity.
                Token token = entry.get(i);
                open.add(token.is("i") && isProse(entry, i, known) ? token.asWord("we") : token);
                hasValue |= isValue(i);
            }
        }
        start(base, Token.END);
        return clauses;
    }

    private boolean isValue(int index) {
        Token token = entry.get(index);
        return token.isNumber() || (token.isWord() && !token.is("and") && !isProse(entry, index, known));
    }

    private void group(int index) {
        Phrase group = entry.slice(index, entry.skip(index));
        if (depth < Limits.NESTING && (hasProse(group, known) || isWorking(index, group))) {
            asides.addAll(new Clauses(group.inside(), known, Clause.Role.REMARK, depth + 1).all());
        } else {
            open.addAll(group.tokens());
            hasValue = true;
        }
    }

    /** As in "1-3 (4 + 5 = 9)", but not in "(x1 = 0, x2 = 0) (x1 = 3, x2 = 0)". */
    private boolean isWorking(int index, Phrase group) {
        Token before = entry.get(index - 1);
        boolean afterLike =
                before.closes() && entry.slice(entry.partner(index - 1), index).has(Token::isRelation);
        boolean states = group.inside().find(Clauses::isVerb) > 0;
        boolean afterValue = hasValue && (before.hasDigit() || before.closes() || before.isSymbolic());
        return states && afterValue && !afterLike && !group.first().isTight();
    }

    /** Starts a new clause if the token at an index calls for one, and says whether that has used the token up. */
    private boolean turnsAt(int index) {
        Token token = entry.get(index);
        if (token.isLineEnd() || endsSentence(entry, index)) {
            boolean goesOn = token.isLineEnd() && role == Clause.Role.MAIN;
            if (!goesOn) {
                start(base, Token.END);
            }
            hasValue = false;
            return !goesOn;
        }
        if (role == Clause.Role.REMARK && (token.is(";") || (token.isOneOf(",:") && !followsValue))) {
            // A reason that comes first, as in "since x1 > 0, y = (1, 2)", ends at its comma.
            boolean ends = base != Clause.Role.REMARK && !entry.isTightComma(index);
            return ends && start(base, Token.END);
        }
        boolean isSpeaker = (token.is("we") || token.is("i"))
                && isProse(entry, index, known)
                && !entry.get(index - 1).is("and");
        if (role == Clause.Role.REMARK && base != Clause.Role.REMARK && !followsValue && !open.isEmpty() && isSpeaker) {
            // "Because v is free I write ..." has no comma to end its reason.
            return start(base, Token.END);
        }
        boolean resumesList = (token.is(",") || token.is("and"))
                && entry.get(index + 1).opens()
                && entry.get(entry.skip(index + 1)).isIn(Words.REASONS);
        if (role == Clause.Role.REMARK && base != Clause.Role.REMARK && resumesList) {
            return start(base, Token.END);
        }
        if (known.test(token) && !isDashBeforeRemark(index)) {
            return false;
        }
        // In "..., and since x3 is free, ..." the reason comes before its value.
        hasValue &= !(token.isIn(Words.REASONS) && entry.get(index - 1).is("and"));
        return roleAfter(index).map(next -> start(next, token)).orElse(false);
    }

    private Optional<Clause.Role> roleAfter(int index) {
        Token token = entry.get(index);
        Token next = entry.get(index + 1);
        boolean takesBack = token.is("no") && hasValue && (next.isOneOf(",:!") || next.isNumber() || next.opens());
        if (token.isIn(Words.OFFERS) || takesBack) {
            boolean withinReason =
                    role == Clause.Role.REMARK && !open.isEmpty() && (token.is("or") || token.is("either"));
            return withinReason ? Optional.empty() : Optional.of(Clause.Role.OFFER);
        }
        boolean isArc = token.is("->")
                && token.isTight()
                && next.isTight()
                && next.isCount()
                && entry.get(index - 1).isCount();
        if (token.isIn(Words.RESULTS) && !known.test(token) && !isArc) {
            boolean explains = base == Clause.Role.REMARK
                    || (role == Clause.Role.REMARK && token.word().startsWith("giv"));
            return Optional.of(
                    explains && (followsValue || base == Clause.Role.REMARK) ? Clause.Role.REMARK : Clause.Role.RESULT);
        }
        if (token.isIn(Words.CONTRASTS) && !entry.get(index - 1).is("anything")) {
            return Optional.of(base);
        }
        boolean isDash = isDashBeforeRemark(index);
        boolean isWeak = token.is("as") && !hasValue && !open.isEmpty();
        return isDash || (token.isIn(Words.REASONS) && !isWeak) ? Optional.of(Clause.Role.REMARK) : Optional.empty();
    }

    static boolean endsSentence(Phrase phrase, int index) {
        Token next = phrase.get(index + 1);
        boolean isStop = phrase.get(index).is(".") && phrase.get(index).isTight();
        boolean shortens = phrase.get(index - 1).isIn(SHORTENED) && next.isNumber();
        return isStop && !shortens && (!next.isTight() || next.isLineEnd());
    }

    private boolean start(Clause.Role next, Token by) {
        if (!open.isEmpty() || role == Clause.Role.OFFER) {
            clauses.add(new Clause(role, opener, Phrase.of(open)));
        }
        clauses.addAll(asides);
        asides.clear();
        open = new ArrayList<>();
        role = next;
        opener = by;
        followsValue = hasValue;
        return true;
    }

    private static boolean isVerb(Token token) {
        return token.isRelation() || token.is("in") || token.is(":") || SignStatement.isPredicate(token);
    }

    /** Words follow it, or it follows a list in brackets and has words further on: "(1, 0) - row 2 is not used". */
    private boolean isDashBeforeRemark(int index) {
        Token dash = entry.get(index);
        Token before = entry.get(index - 1);
        boolean isApart = (!dash.isTight() || before.isOneOf("-<"))
                && !entry.get(index + 1).isTight();
        if (!hasValue || !isApart || !(dash.is("-") || (dash.is("->") && known.test(dash)))) {
            return false;
        }
        boolean followsList = before.closes() && Tuples.isList(entry.slice(entry.partner(index - 1), index));
        Phrase next = entry.slice(index + 1, index + 4);
        return isProse(entry, index + 1, known) || (followsList && next.first().isWord() && hasProse(next, known));
    }
}
