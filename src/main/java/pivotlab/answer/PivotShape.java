package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;

/**
 * A pivot: {@code x2 enters, w1 leaves}, {@code x2, w1} or {@code row 1, column 2}, with any reasons among its words.
 */
final class PivotShape extends Shape<NamedPivot> {
    private static final Set<String> NOTHING = Words.set("none nothing no unbounded infeasible");
    private static final Set<String> STOPS = Words.set("optimal optimum stop done finished end initial start");
    private static final Set<String> ENTERS = Words.set("enters enter entering entered enteres incoming column col");
    private static final Set<String> LEAVES =
            Words.set("leaves leave leaving out outgoing exits exit exiting departs departing row");
    private static final Set<String> RATIOS = Words.set("ratio ratios min minimum");

    /** The variables and the roles of one stretch, each in order. A role is true for "enters". */
    private record Mentions(List<Integer> variables, List<Boolean> roles, Map<Boolean, Integer> places) {}

    private final Names names;
    private final int height;

    PivotShape(Names names, int height) {
        this.names = names;
        this.height = height;
    }

    @Override
    public String example() {
        List<Variable> variables = names.variables();
        return variables.get(0) + " enters, " + variables.get(variables.size() - 1) + " leaves";
    }

    @Override
    boolean isSaidInWords() {
        return true;
    }

    @Override
    boolean isWaived(Phrase entry) {
        if (entry.has(Token::hasDigit)) {
            return super.isWaived(entry);
        }
        List<Clause> clauses = Clauses.of(entry, token -> false);
        return super.isWaived(entry)
                || (!clauses.isEmpty() && clauses.get(0).phrase().hasAny(STOPS));
    }

    @Override
    Understood<NamedPivot> find(Phrase typed, Subject subject) {
        if (isAsOnBlankSheet(typed)) {
            NamedPivot named = new NamedPivot(
                    placeOf(typed.first()), Optional.of(placeOf(typed.get(3))), Optional.empty(), true, false);
            return Understood.of(Understood.Value.of(named, typed, () -> show(named), true));
        }
        Phrase entry = withNames(typed.trimmed().unwrapped());
        List<Phrase> main = new ArrayList<>();
        List<Phrase> remarks = new ArrayList<>();
        for (Clause clause : Clauses.of(entry, token -> isVariable(token) || token.is("->") || token.is("no"))) {
            if (clause.opener().isIn(Words.HEDGES) && clause.phrase().has(Token::hasDigit)) {
                throw new Unreadable(Message.of("reading.second-pivot", entry.quoted()));
            }
            (clause.isRemark() ? remarks : main).addAll(clause.phrase().split(Token::separates));
        }
        main.removeIf(segment ->
                segment.has(word -> word.isIn(Words.NEGATIONS) && !word.is("no")) && segment.has(this::isVariable));
        List<Phrase> used = new ArrayList<>();
        NamedPivot pivot = byRoles(main, remarks, used).orElseGet(() -> byOrder(main, entry, used));
        Phrase source = Phrase.ofLines(used);
        if (source.has("anything")
                || Clauses.of(entry, this::isVariable).stream().anyMatch(clause -> isTakenBack(clause, subject))) {
            throw new Unreadable(Message.of("reading.pivot-taken-back"));
        }
        Optional<Message> doubt = pivot.row().map(row -> Message.of("reading.read-as", Unreadable.quote(show(pivot))));
        // "Row 1 gives x1 = 2" has a row and a variable, but speaks of no pivot.
        boolean isSpokenOf = pivot.row().isEmpty()
                || entry.has(word -> word.isIn(ENTERS) || word.word().startsWith("pivot"));
        boolean isPlain = pivot.directed() && pivot.hasPartner() && isSpokenOf;
        int first =
                used.stream().mapToInt(segment -> segment.first().line()).min().orElse(0);
        int last =
                used.stream().mapToInt(segment -> segment.last().line()).max().orElse(0);
        Understood.Value<NamedPivot> value = new Understood.Value<>(
                pivot, () -> source.text().replace("\n", ", "), () -> show(pivot), first, last, isPlain, false);
        return new Understood<>(List.of(value), false, doubt, false);
    }

    @Override
    boolean isHalfGiven(Phrase entry) {
        return entry.tokens().stream()
                                .filter(this::isVariable)
                                .map(Token::word)
                                .distinct()
                                .count()
                        == 1
                && !entry.has("row");
    }

    private boolean isTakenBack(Clause clause, Subject subject) {
        Phrase phrase = clause.phrase();
        int last = phrase.size() - 1;
        while (last >= 0 && !phrase.get(last).hasDigit()) {
            last--;
        }
        return subject.isDeniedBy(phrase.after(last));
    }

    private String show(NamedPivot pivot) {
        Variable first = names.variables().get(pivot.first());
        if (pivot.second().isEmpty()) {
            return first + pivot.row().map(row -> " enters in row " + row).orElse(", with no partner");
        }
        Variable second = names.variables().get(pivot.second().get());
        return pivot.directed()
                ? first + " enters, " + second + " leaves"
                : first + " and " + second + " change places";
    }

    /** "x 2" as x2, and "R3" as row 3. */
    private Phrase withNames(Phrase entry) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            Token token = entry.get(at);
            Token next = entry.get(at + 1);
            Variable name = new Variable(token.word());
            if (token.isSymbolic()
                    && next.isCount()
                    && names.find(token.word() + next.word()).isPresent()) {
                tokens.add(token.asWord(token.word() + next.word()));
                at++;
            } else if (Words.ordinal(token) > 0 && (next.is("row") || next.is("column"))) {
                tokens.addAll(List.of(next, token.asNumber(Integer.toString(Words.ordinal(token)))));
                at++;
            } else if (name.stem().equals("a") && name.subscript().length() == 2 && !isVariable(token)) {
                tokens.addAll(List.of(
                        token.asWord("row"), token.asNumber(name.subscript().substring(0, 1))));
                tokens.addAll(List.of(
                        token.asWord("column"), token.asNumber(name.subscript().substring(1))));
            } else if (token.hasDigit()
                    && !isVariable(token)
                    && (name.stem().equals("r") || name.stem().equals("c"))) {
                tokens.add(token.asWord(name.stem().equals("r") ? "row" : "column"));
                tokens.add(token.asNumber(name.subscript()));
            } else {
                tokens.add(token);
            }
        }
        return Phrase.of(tokens);
    }

    /**
     * Where each variable has its own word. A reason may run on into the other half: "x2 enters as 5 > 4, w1 leaves".
     */
    private Optional<NamedPivot> byRoles(List<Phrase> main, List<Phrase> remarks, List<Phrase> used) {
        Map<Boolean, Integer> variables = new HashMap<>();
        Map<Boolean, Integer> places = new HashMap<>();
        for (Phrase segment : Stream.concat(main.stream(), remarks.stream()).toList()) {
            Mentions mentions = mentionsIn(segment);
            boolean isRemark = !main.contains(segment);
            int before = variables.size() + places.size();
            for (int i = 0;
                    mentions.variables().size() == mentions.roles().size()
                            && i < mentions.roles().size();
                    i++) {
                Integer earlier = variables.putIfAbsent(
                        mentions.roles().get(i), mentions.variables().get(i));
                if (earlier != null
                        && !isRemark
                        && !earlier.equals(mentions.variables().get(i))) {
                    throw new Unreadable(Message.of("reading.second-pivot", segment.quoted()));
                }
            }
            if (!isRemark && variables.size() < 2) {
                mentions.places().forEach(places::putIfAbsent);
            }
            if (variables.size() + places.size() > before) {
                used.add(segment);
            }
        }
        Optional<Integer> entering = Optional.ofNullable(variables.get(true))
                .or(() -> Optional.ofNullable(places.get(true))
                        .map(column -> checked(column, names.variables().size(), "column") - 1));
        Optional<Integer> leaving = Optional.ofNullable(variables.get(false));
        Optional<Integer> row = Optional.ofNullable(places.get(false)).filter(any -> leaving.isEmpty());
        if (entering.isEmpty() || (leaving.isEmpty() && row.isEmpty()) || leaving.equals(entering)) {
            used.clear();
            return Optional.empty();
        }
        return Optional.of(new NamedPivot(
                entering.get(), leaving, row.map(number -> checked(number, height, "row")), true, false));
    }

    /** With fewer words than variables, which enters depends on the grammar, so the basis settles it. */
    private NamedPivot byOrder(List<Phrase> main, Phrase entry, List<Phrase> used) {
        List<Integer> variables = new ArrayList<>();
        List<Boolean> roles = new ArrayList<>();
        Optional<Integer> row = Optional.empty();
        boolean alone = false;
        for (Phrase segment : main) {
            boolean isComplete = variables.size() > 1
                    && segment.first().line() > used.get(used.size() - 1).last().line();
            if (segment.first().isIn(RATIOS) || isComplete) {
                break;
            }
            Mentions mentions = mentionsIn(segment);
            mentions.variables().stream()
                    .filter(each -> !variables.contains(each))
                    .forEach(variables::add);
            mentions.roles().stream().filter(role -> !roles.contains(role)).forEach(roles::add);
            row = row.or(() -> Optional.ofNullable(mentions.places().get(false)));
            alone |= segment.hasAny(NOTHING);
            used.add(segment);
            segment.tokens().stream()
                    .filter(word -> word.isWord() && word.hasDigit())
                    .forEach(Vocabulary.of(names)::resolve);
        }
        if (variables.isEmpty()
                && entry.size() == 3
                && entry.first().isCount()
                && entry.get(1).is(",")
                && entry.last().isCount()) {
            int column = checked(entry.last().count(), names.variables().size(), "column") - 1;
            return new NamedPivot(
                    column, Optional.empty(), Optional.of(checked(entry.first().count(), height, "row")), true, false);
        }
        if (variables.size() == 1) {
            return new NamedPivot(
                    variables.get(0), Optional.empty(), row.map(number -> checked(number, height, "row")), true, alone);
        }
        if (variables.size() != 2 || alone) {
            throw new Misfit(Message.of("reading.not-a-pivot", entry.quoted()));
        }
        int entering = roles.size() == 2 && !roles.get(0) ? 1 : 0;
        return new NamedPivot(
                variables.get(entering),
                Optional.of(variables.get(1 - entering)),
                Optional.empty(),
                roles.size() == 2,
                false);
    }

    private Mentions mentionsIn(Phrase segment) {
        Mentions mentions = new Mentions(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        for (int at = 0; at < segment.size(); at++) {
            Token word = segment.get(at);
            Token next = segment.get(at + 1);
            Optional<Boolean> role = word.isWord() && !isVariable(word) ? role(word, next) : Optional.empty();
            if (isVariable(word)) {
                int variable = placeOf(word);
                if (!mentions.variables().contains(variable)) {
                    mentions.variables().add(variable);
                }
            } else if (role.isPresent()
                    && next.isCount()
                    && (word.is("row") || word.word().startsWith("col"))) {
                mentions.places().putIfAbsent(role.get(), next.count());
            } else if (role.isPresent() && !mentions.roles().contains(role.get())) {
                mentions.roles().add(role.get());
            }
        }
        return mentions;
    }

    /** The "in" of "leaves in row 2" is no role. */
    private Optional<Boolean> role(Token word, Token next) {
        if (word.isIn(ENTERS) || word.isIn(LEAVES)) {
            return Optional.of(word.isIn(ENTERS));
        }
        if (word.is("in")) {
            return Optional.of(true).filter(any -> !next.isWord() || isVariable(next) || next.is("for"));
        }
        boolean enters =
                word.text().length() > 4 && Spelling.meant(word.word(), ENTERS).isPresent();
        boolean leaves =
                word.text().length() > 4 && Spelling.meant(word.word(), LEAVES).isPresent();
        return enters == leaves ? Optional.empty() : Optional.of(enters);
    }

    private boolean isAsOnBlankSheet(Phrase entry) {
        boolean hasWords = entry.size() == 5
                && entry.get(1).is("enters")
                && entry.get(2).is(",")
                && entry.last().is("leaves");
        return hasWords
                && isVariable(entry.first())
                && isVariable(entry.get(3))
                && placeOf(entry.first()) != placeOf(entry.get(3));
    }

    private int placeOf(Token variable) {
        return names.variables().indexOf(names.find(variable.word()).orElseThrow());
    }

    private boolean isVariable(Token token) {
        return token.isWord() && names.find(token.word()).isPresent();
    }

    private static int checked(int number, int count, String noun) {
        if (number < 1 || number > count) {
            throw new Misfit(Message.of("reading.no-such-pivot", Nouns.of(noun), number));
        }
        return number;
    }
}
