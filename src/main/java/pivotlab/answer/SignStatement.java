package pivotlab.answer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** A statement that gives variables their sign: {@code x1, x2 >= 0}, {@code y2 in R}, {@code all are nonnegative}. */
record SignStatement(List<Token> subjects, Sign sign) {
    private static final Set<String> FREE =
            Words.set("free unrestricted unconstrained unsigned urs real reals arbitrary");
    private static final Set<String> NONNEGATIVE = Words.set("nonnegative nonneg nonnegativity positive");
    private static final Set<String> NONPOSITIVE = Words.set("nonpositive negative");
    private static final Set<String> FILLERS =
            Words.set("all each every and the variable variables vars decision these is are be"
                    + " must both remain remains sign in , : number numbers");

    private static final Set<String> MAY = Words.set("can may");
    private static final Set<String> HAS = Words.set("has have of take be");

    /** Longest first. Those that do not speak of a sign count only after "can" or "may". */
    private static final List<List<String>> FREEDOMS = Stream.of(
                    "no sign restriction",
                    "no sign restrictions",
                    "no sign constraint",
                    "no sign condition",
                    "no restriction in sign",
                    "no restriction on sign",
                    "no sign",
                    "any sign",
                    "either sign",
                    "positive or negative",
                    "negative or positive",
                    "any real number",
                    "any real value",
                    "any real",
                    "any number",
                    "any value",
                    "anything",
                    "negative")
            .map(Words::list)
            .toList();

    static boolean isPredicate(Token token) {
        return token.isIn(FREE) || token.isIn(NONNEGATIVE) || token.isIn(NONPOSITIVE);
    }

    /** The words of such a statement that are no variables. */
    static boolean isOwnWord(Token token) {
        return isPredicate(token)
                || (token.isWord() && (token.isIn(FILLERS) || isCount(token)))
                || token.word().endsWith("'s");
    }

    /** "in R" and "of any sign" as "free", and "in R+" as "nonnegative". */
    static Phrase respelt(Phrase entry) {
        if (!entry.has(token -> token.is("in") || token.is("sign") || token.isIn(MAY))) {
            return entry;
        }
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token token = entry.get(at);
            Token next = entry.get(at + 1);
            int endOfFreedom = endOfFreedom(entry, at);
            if (token.is("in") && next.text().startsWith("R") && next.isSymbolic()) {
                int end = at + 2;
                while (entry.get(end).isTight()
                        && !entry.get(end).separates()
                        && !entry.get(end).isOneOf(".)]")) {
                    end = entry.skip(end);
                }
                tokens.add(token.asWord(signOfSet(entry.slice(at + 1, end))));
                at = end - 1;
            } else if (endOfFreedom > at) {
                tokens.add(token.asWord("free"));
                at = endOfFreedom - 1;
            } else {
                tokens.add(token);
            }
        }
        return Phrase.of(tokens);
    }

    private static String signOfSet(Phrase set) {
        if (set.has(part -> part.is("r_plus") || part.is("+") || part.is(">="))) {
            return "nonnegative";
        }
        return set.has(part -> part.is("r_minus") || part.is("-") || part.is("<=")) ? "nonpositive" : "free";
    }

    /** Where words such as "has no sign restriction" end, if they start at an index; otherwise that index. */
    private static int endOfFreedom(Phrase entry, int start) {
        int at = start;
        while (entry.get(at).isIn(MAY) || entry.get(at).isIn(HAS)) {
            at++;
        }
        for (List<String> saying : FREEDOMS) {
            List<String> words = entry.slice(at, at + saying.size()).tokens().stream()
                    .map(Token::word)
                    .toList();
            if (words.equals(saying)
                    && (saying.contains("sign") || entry.get(start).isIn(MAY))) {
                return at + saying.size();
            }
        }
        return start;
    }

    static Optional<SignStatement> parse(Phrase statement) {
        int relation = statement.find(Token::isRelation);
        if (relation >= 0) {
            Phrase left = statement.before(relation);
            Phrase right = statement.after(relation);
            boolean rises = statement.get(relation).word().contains("<");
            if (!statement.get(relation).isInequality() || isZero(left) == isZero(right)) {
                return Optional.empty();
            }
            return of(isZero(left) ? right : left, isZero(left) == rises ? Sign.NONNEGATIVE : Sign.NONPOSITIVE);
        }
        Phrase bare = statement.without(token -> token.opens() || token.closes());
        Set<Sign> signs = EnumSet.noneOf(Sign.class);
        for (Token word : bare.tokens()) {
            if (isPredicate(word)) {
                signs.add(word.isIn(FREE) ? Sign.FREE : word.isIn(NONNEGATIVE) ? Sign.NONNEGATIVE : Sign.NONPOSITIVE);
            }
        }
        // "nonnegative reals" are not free.
        if (signs.size() == 2 && bare.has(word -> word.word().startsWith("real"))) {
            signs.remove(Sign.FREE);
        }
        return signs.size() == 1
                ? of(bare.without(SignStatement::isPredicate), signs.iterator().next())
                : Optional.empty();
    }

    /** As in "all six variables". */
    private static boolean isCount(Token token) {
        return token.isCount() || Words.count(token) > 1;
    }

    private static boolean isZero(Phrase side) {
        return side.size() == 1 && side.first().is("0");
    }

    private static Optional<SignStatement> of(Phrase list, Sign sign) {
        List<Token> subjects = new ArrayList<>();
        for (Token token : list.unwrapped().tokens()) {
            if (isCount(token) && list.first().is("all")) {
                continue;
            }
            if (token.word().endsWith("'s")) {
                subjects.add(token.asWord(token.text().substring(0, token.text().length() - 2)));
            } else if (token.isDots() || (token.isWord() && !token.isIn(FILLERS))) {
                subjects.add(token);
            } else if (!token.isIn(FILLERS)) {
                return Optional.empty();
            }
        }
        boolean isAboutAll = list.has(token -> token.is("all") || token.word().startsWith("var"));
        return subjects.isEmpty() && !isAboutAll ? Optional.empty() : Optional.of(new SignStatement(subjects, sign));
    }

    /** Whom it is about. No name means all; {@code x} means x1, x2, ... unless it is a variable. */
    List<Variable> variables(OpenNames names) {
        if (subjects.isEmpty()) {
            return names.variables();
        }
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < subjects.size(); i++) {
            Token subject = subjects.get(i);
            if (subject.isDots()) {
                variables.addAll(between(i, names));
            } else {
                List<Variable> family = names.isKnown(subject.word()) ? List.of() : names.members(subject.word());
                variables.addAll(family.isEmpty() ? List.of(names.resolve(subject)) : family);
            }
        }
        return variables;
    }

    private List<Variable> between(int dots, OpenNames names) {
        Variable first = new Variable(dots == 0 ? "" : subjects.get(dots - 1).word());
        Variable last = new Variable(
                dots + 1 == subjects.size() ? "" : subjects.get(dots + 1).word());
        if (first.subscript().isEmpty()
                || last.subscript().isEmpty()
                || !first.stem().equals(last.stem())) {
            throw new Unreadable(Message.of("reading.dots-need-ends"));
        }
        return names.members(first.stem()).stream()
                .filter(each -> OpenNames.index(first).compareTo(OpenNames.index(each)) < 0)
                .filter(each -> OpenNames.index(each).compareTo(OpenNames.index(last)) < 0)
                .toList();
    }
}
