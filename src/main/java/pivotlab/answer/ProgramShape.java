package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Unreadable;

/** A student's program, in algebraic form or in that of CPLEX or LINDO, with remarks, labels and units round it. */
final class ProgramShape extends Shape<WrittenProgram> {
    private final List<Variable> given;
    private final Map<String, List<Rational>> data;

    ProgramShape(List<Variable> given, Map<String, List<Rational>> data) {
        this.given = given;
        this.data = data;
    }

    @Override
    public String example() {
        Variable first = given.isEmpty() ? new Variable("x1") : given.get(0);
        return "max 4 " + first + "\n2 " + first + " <= 5\n" + first + " >= 0";
    }

    /** "We maximize over x" opens no program, but "max z = 4 x1" and "Minimize" alone do. */
    @Override
    boolean isOpenedBy(Phrase typed) {
        Phrase line = SolverMarks.withGoalFirst(typed);
        int goal = line.find(token -> token.isIn(Statements.GOALS));
        if (goal < 0) {
            return false;
        }
        Phrase rest = withoutName(line, new ProgramWords(List.of(), given))
                .after(goal)
                .trimmed(token -> token.isOneOf(":&;"));
        if (line.get(goal + 1).opens()
                && line.get(goal + 1).isTight()
                && Tuples.isList(line.slice(goal + 1, line.skip(goal + 1)))) {
            return false;
        }
        boolean isFormula = !rest.first().isWord() || rest.first().isSymbolic() || Indexing.isSum(rest.first());
        return rest.isEmpty()
                ? goal == 0
                : isFormula
                        && rest.has(Token::isSymbolic)
                        && !rest.first().separates()
                        && !rest.first().is(".");
    }

    @Override
    Understood<WrittenProgram> find(Phrase entry, Subject subject) {
        Phrase respelt = SignStatement.respelt(PartNames.plain(entry));
        ListMarks.refuseDoubtfulDashes(respelt.lines());
        List<Phrase> lines = Statements.lines(respelt);
        ProgramWords words = new ProgramWords(lines, given);
        List<Phrase> bare = lines.stream().map(line -> prepared(line, words)).toList();
        Sieve sieve = new Sieve(bare, words, subject);
        List<Phrase> passedOver = new ArrayList<>(sieve.passedOver());
        List<Sieve.Found> kept = kept(sieve.found(), words, passedOver);
        if (kept.isEmpty()) {
            throw new Misfit(Message.of("reading.no-program", entry.quoted()));
        }
        boolean inSolverForm =
                lines.stream().anyMatch(line -> line.trimmed().folded().equals("end"))
                        && respelt.has(token -> token.is(Statements.SUBJECT_TO) || token.is("subject"));
        WrittenProgram program = Programs.withObjective(WrittenProgram.of(
                        kept.stream().map(Sieve.Found::statement).toList(), given, data, inSolverForm))
                .withinLimits();
        lines.forEach(line ->
                line.tokens().stream().filter(words::isUnit).forEach(unit -> passedOver.add(Phrase.of(List.of(unit)))));
        unreadSigns(bare, kept, sieve).ifPresent(passedOver::add);
        sieve.remarks().stream().filter(remark -> mayBind(remark, program)).forEach(passedOver::add);
        Phrase source = Phrase.ofLines(kept.stream().map(Sieve.Found::line).toList());
        boolean isOwn = given.isEmpty()
                ? source.has(Token::isInequality)
                : given.stream()
                        .anyMatch(variable -> source.has(word -> word.text().equalsIgnoreCase(variable.name())));
        return Understood.of(Understood.Value.of(program, source, program::toString, isOwn))
                .doubting(doubt(program, kept, passedOver));
    }

    /** A line that speaks of signs, and has given neither a statement nor a remark that does. */
    private static Optional<Phrase> unreadSigns(List<Phrase> lines, List<Sieve.Found> kept, Sieve sieve) {
        Set<Token> seen = new HashSet<>();
        kept.forEach(found -> seen.addAll(found.phrase().tokens()));
        sieve.remarks().forEach(remark -> seen.addAll(remark.tokens()));
        return lines.stream()
                .filter(line -> line.has(word -> SignStatement.isPredicate(word) && !seen.contains(word)))
                .findFirst();
    }

    /** Whether a remark states a bound on the program's own variables. */
    private static boolean mayBind(Phrase remark, WrittenProgram program) {
        Names names = Names.of(program.exact().program().variables());
        return remark.has(token -> token.isInequality() || SignStatement.isPredicate(token))
                && remark.has(
                        token -> token.is("all") || names.find(token.word()).isPresent());
    }

    private static Optional<Message> doubt(WrittenProgram program, List<Sieve.Found> kept, List<Phrase> passedOver) {
        if (program.assumesSigns()) {
            return Optional.of(Message.of("reading.taken-as-nonnegative"));
        }
        for (Sieve.Found found : kept) {
            if (Programs.hasTwoReadings(found.phrase(), found.line())) {
                return Optional.of(Message.of(
                        "reading.taken-as-both-bounds", found.phrase().quoted()));
            }
            if (found.inSentence() && Statements.goalIn(found.phrase()) < 0) {
                return Optional.of(
                        Message.of("reading.taken-as-program", found.phrase().quoted()));
            }
        }
        if (kept.stream()
                        .filter(found -> found.line().first().is("-")
                                && !found.line().get(1).isTight())
                        .count()
                > 1) {
            return Optional.of(Message.of("reading.taken-as-minus-signs"));
        }
        Phrase all = Phrase.ofLines(kept.stream().map(Sieve.Found::phrase).toList());
        for (Variable variable : program.exact().program().variables()) {
            String name = variable.name().toLowerCase(Locale.ROOT);
            if (name.length() > 2 && variable.subscript().isEmpty() && all.count(word -> word.is(name)) == 1) {
                return Optional.of(Message.of("reading.taken-as-variable", Unreadable.quote(variable.name())));
            }
        }
        Phrase last = kept.get(kept.size() - 1).phrase();
        if (last.get(1).is("=") && !last.after(1).has(Token::isWord)) {
            return Optional.of(Message.of("reading.taken-as-constraint", last.quoted()));
        }
        return passedOver.stream().findFirst().map(phrase -> Message.of("reading.taken-as-unit", phrase.quoted()));
    }

    /** A line without its label, its units and the objective's name, and with the words of its signs protected. */
    static Phrase prepared(Phrase typed, ProgramWords words) {
        Phrase line = typed.without(words::isUnit);
        if (!line.has(token -> token.isEnglish() && !token.isIn(Statements.GOALS)) && !line.has(":")) {
            return line;
        }
        if (Words.SCRATCH.contains(
                line.before(line.find(token -> token.is(":"))).folded())) {
            return Phrase.EMPTY;
        }
        line = withoutName(
                line.find(token -> token.is(Statements.SUBJECT_TO)) > 0 ? line : RowLabels.withoutFirst(line), words);
        List<Token> tokens = new ArrayList<>(line.tokens());
        for (int at = 0; at < line.size(); at++) {
            boolean isSign = SignStatement.isPredicate(line.get(at))
                    || (line.get(at).isInequality()
                            && (line.get(at + 1).is("0") || line.get(at - 1).is("0")));
            for (int step : isSign ? List.of(-1, 1) : List.<Integer>of()) {
                for (int i = at; isOfSigns(line.get(i), i == at, words); i += step) {
                    tokens.set(
                            i,
                            line.get(i).isWord() && !line.get(i).is("and")
                                    ? line.get(i).asLabel()
                                    : line.get(i));
                }
            }
        }
        return Phrase.of(tokens);
    }

    private static boolean isOfSigns(Token token, boolean isCentre, ProgramWords words) {
        return isCentre
                || SignStatement.isOwnWord(token)
                || token.is(",")
                || token.isDots()
                || (token.isWord() && words.isVariable(token) && !token.text().equals("I"));
    }

    /** "maximize the total profit = 4 x1" as "maximize 4 x1". */
    private static Phrase withoutName(Phrase line, ProgramWords words) {
        int goal = line.find(token -> token.isIn(Statements.GOALS));
        int start = goal + 1;
        while (goal >= 0
                && line.get(start).isWord()
                && !words.test(line.get(start))
                && !line.get(start).isSymbolic()) {
            start++;
        }
        Token next = line.get(start);
        boolean isFormula = next.isNumber() || next.isOneOf("=:-(") || (next.isWord() && words.isVariable(next));
        return goal >= 0 && start > goal + 1 && isFormula
                ? line.before(goal + 1).plus(line.slice(start, line.size()))
                : line;
    }

    /** A statement on a line of its own counts. One in a sentence counts if it is an inequality amid the others. */
    private static List<Sieve.Found> kept(List<Sieve.Found> all, ProgramWords words, List<Phrase> passedOver) {
        List<Sieve.Found> sound = all.stream()
                .filter(found -> !found.hasWords() || isSound(found.phrase(), words) || asksForIntegers(found))
                .toList();
        int first = IntStream.range(0, sound.size())
                .filter(i -> !sound.get(i).inSentence()
                        || Statements.goalIn(sound.get(i).phrase()) >= 0)
                .min()
                .orElse(0);
        int last = IntStream.range(0, sound.size())
                .filter(i -> !sound.get(i).inSentence()
                        && SignStatement.parse(sound.get(i).phrase()).isEmpty())
                .max()
                .orElse(0);
        List<Sieve.Found> kept = new ArrayList<>();
        for (int i = 0; i < sound.size(); i++) {
            Phrase phrase = sound.get(i).phrase();
            boolean isRow = phrase.has(Token::isInequality)
                    || !phrase.has(Token::isRelation)
                    || (last <= first
                            && phrase.before(phrase.find(Token::isRelation)).size() > 1);
            // Where every row stands in a sentence, they all count. So do signs that close the program.
            boolean isInProse = last <= first || kept.stream().skip(1).anyMatch(Sieve.Found::inSentence);
            boolean isSigns = SignStatement.parse(phrase)
                    .filter(signs -> signs.subjects().size() > 1)
                    .isPresent();
            boolean isAmid = first < i && isRow && (i < last || isInProse || isSigns);
            boolean isWorking = !phrase.has(Token::isWord) && phrase.has("=");
            if (!isWorking && (!sound.get(i).inSentence() || isAmid || Statements.goalIn(phrase) >= 0)) {
                kept.add(sound.get(i));
            }
        }
        for (Sieve.Found found : all) {
            Phrase phrase = found.phrase();
            boolean states = phrase.has(token -> token.isRelation() || SignStatement.isPredicate(token));
            boolean mayBind = phrase.has(token -> words.isVariable(token) || token.isInequality());
            if (states && mayBind && !kept.contains(found) && !phrase.last().is("=")) {
                passedOver.add(found.line());
            }
        }
        return kept;
    }

    /** As in "x1, x2 >= 0 and integer". */
    private static boolean asksForIntegers(Sieve.Found found) {
        return !found.inSentence()
                && found.phrase().hasOnly(ProgramBuilder::isIntegerWord)
                && found.line().has(Token::isInequality);
    }

    /** Whether some mathematics among words is a whole statement. */
    static boolean isSound(Phrase phrase, ProgramWords words) {
        if (phrase.size() == 1 && phrase.first().is("end")) {
            return true;
        }
        if (phrase.has(ProgramBuilder::isIntegerWord)) {
            return phrase.has(words::isVariable);
        }
        boolean isOpen = phrase.first().isRelation()
                || phrase.last().isRelation()
                || phrase.last().isOneOf("+-*/");
        if (isOpen
                || !phrase.has(token -> words.isVariable(token)
                        || token.is("all")
                        || token.word().startsWith("var")
                        || token.word().endsWith("'s"))) {
            return false;
        }
        return phrase.has(Token::isRelation)
                || Statements.goalIn(phrase) >= 0
                || SignStatement.parse(phrase).isPresent();
    }
}
