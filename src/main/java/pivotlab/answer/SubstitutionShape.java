package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;

/**
 * How some variables are replaced: {@code x2 = u2 - v2}, {@code u3 = -x3}, {@code x3 := -x3} or "replace x1 with -t1".
 * Its value is a system of equations, in which a variable that is replaced has the name that {@link Shapes#old} gives.
 */
final class SubstitutionShape extends Shape<WrittenProgram> {
    private static final Set<String> BECOMES = Words.set(":= -> by with becomes as");

    private final List<Variable> originals;
    private final Names names;

    SubstitutionShape(List<Variable> originals) {
        this.originals = originals;
        names = Names.of(originals);
    }

    @Override
    public String example() {
        return originals.get(0) + " = u - v";
    }

    @Override
    Understood<WrittenProgram> find(Phrase entry, Subject subject) {
        List<Phrase> lines = Statements.lines(SignStatement.respelt(withEquals(PartNames.plain(entry))));
        ProgramWords words = new ProgramWords(lines, originals);
        Sieve sieve = new Sieve(
                lines.stream().map(line -> ProgramShape.prepared(line, words)).toList(), words, subject);
        List<Statement> kept = new ArrayList<>();
        for (Sieve.Found found : sieve.found()) {
            Phrase phrase = found.phrase();
            // That a variable is free, or at most 0, is the reason for its substitution.
            boolean isReason = SignStatement.parse(phrase)
                    .filter(signs -> signs.sign() != Sign.NONNEGATIVE)
                    .isPresent();
            if (!isReason && (!found.hasWords() || ProgramShape.isSound(phrase, words))) {
                kept.add(found.statement().with(renamed(phrase)));
            }
        }
        if (kept.stream().noneMatch(statement -> statement.phrase().has("="))) {
            throw new Misfit(Message.of("reading.no-substitution", entry.quoted()));
        }
        List<Variable> known = Stream.concat(
                        originals.stream(), originals.stream().map(Shapes::old))
                .toList();
        WrittenProgram system = WrittenProgram.of(kept, known, Map.of(), false).withinLimits();
        Phrase source = Phrase.ofLines(kept.stream().map(Statement::phrase).toList());
        boolean replaces = source.has(
                word -> word.word().startsWith(Shapes.old(new Variable("")).name()));
        String shown = source.text().replace(Shapes.old(new Variable("")).name(), "");
        return Understood.of(new Understood.Value<>(
                system,
                () -> shown,
                () -> shown,
                source.first().line(),
                source.last().line(),
                replaces,
                false));
    }

    private Phrase withEquals(Phrase entry) {
        List<Token> tokens = new ArrayList<>(entry.tokens());
        for (int at = 1; at < entry.size(); at++) {
            int name =
                    entry.get(at - 1).is("replaced") ? at - (entry.get(at - 2).is("is") ? 3 : 2) : at - 1;
            Token next = entry.get(at + 1);
            boolean isFormula = next.isSymbolic() || next.isOneOf("-(") || next.isNumber();
            boolean isVerb = !entry.get(at).is("with") || entry.get(name - 1).isWord() || name < at - 1;
            if (entry.get(at).isIn(BECOMES) && entry.get(name).isSymbolic() && isFormula && isVerb) {
                for (int i = name + 1; i <= at; i++) {
                    tokens.set(i, entry.get(i).asSymbol(i == at ? "=" : "&"));
                }
            }
        }
        return Phrase.of(tokens);
    }

    /** The variable that is replaced gets a name of its own, since its old name may be used again on the right. */
    private Phrase renamed(Phrase statement) {
        Optional<Variable> replaced = names.find(statement.first().word())
                .filter(any -> statement.get(1).is("="));
        return replaced.map(variable -> Phrase.of(List.of(
                                statement.first().asWord(Shapes.old(variable).name())))
                        .plus(statement.after(0)))
                .orElse(statement);
    }
}
