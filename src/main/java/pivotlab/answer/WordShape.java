package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/**
 * An answer that is given in words, alone or within a sentence. A stretch that holds nothing but the answer counts for
 * more than a sentence that merely has the word in it.
 */
abstract class WordShape<T> extends Shape<T> {
    private static final Set<String> DOUBTS =
            Words.set("maybe perhaps possibly unsure sure idea know guess depends nearly"
                    + " almost far sub hardly barely close anything");

    /** What one stretch says, and whether it says nothing else. */
    record Said<T>(T value, boolean plainly) {}

    /** What a stretch between commas says, if anything. */
    abstract Optional<Said<T>> saidBy(Phrase segment, Subject subject);

    abstract boolean knows(Token token);

    abstract String show(T value);

    abstract Message expected();

    /** Whether a stretch has no words but the answer's and those that say nothing. */
    boolean isPlain(Phrase segment) {
        return !segment.has(Token::hasDigit)
                && segment.hasOnly(token -> !token.isEnglish() || isIdle(token) || Subject.isOwner(token));
    }

    private boolean isIdle(Token word) {
        return knows(word) || word.isIn(Words.NEUTRAL) || word.isIn(Words.NEGATIONS);
    }

    /** Whether a stretch in running prose asserts what it mentions. */
    boolean isStatement(Phrase segment) {
        return segment.has(word -> word.isIn(Words.COPULAS) || word.is("has"));
    }

    /** Puts words in the place of what is short for them. */
    Phrase respelt(Phrase entry) {
        return entry;
    }

    static boolean isNegated(Phrase before) {
        return before.count(word -> word.isIn(Words.NEGATIONS) || word.is("fails")) % 2 == 1;
    }

    @Override
    boolean takesNone() {
        return true;
    }

    @Override
    boolean isSaidInWords() {
        return true;
    }

    @Override
    boolean isWaived(Phrase entry) {
        return entry.hasOnly(token -> token.isOneOf("-_") || token.is("na"));
    }

    @Override
    Understood<T> find(Phrase entry, Subject subject) {
        Optional<Said<T>> alone = entry.size() == 1 && knows(entry.first()) ? saidBy(entry, subject) : Optional.empty();
        if (alone.isPresent()) {
            T value = alone.get().value();
            return Understood.of(Understood.Value.of(value, entry, () -> show(value), true));
        }
        return amongWords(entry, subject);
    }

    private Understood<T> amongWords(Phrase entry, Subject subject) {
        List<Understood.Value<T>> plain = new ArrayList<>();
        List<Understood.Value<T>> mentioned = new ArrayList<>();
        Phrase trimmed = respelt(entry).trimmed(token -> token.isOneOf("*\"_"));
        List<Clause> clauses = Clauses.of(trimmed.unwrapped(), token -> knows(token) && !token.is("no"));
        for (Clause clause : clauses) {
            boolean isOffer =
                    clause.role() == Clause.Role.OFFER || clause.opener().isIn(Words.CONTRASTS);
            for (Phrase segment : clause.segments()) {
                if (segment.last().is("?") && segment.size() > 2) {
                    continue;
                }
                Optional<Said<T>> said = saidBy(segment.trimmed(), subject);
                // In brackets, only a bare second answer counts.
                boolean counts = !clause.isRemark()
                        || clause.opener().is("which")
                        || (clause.opener().isEnd() && segment.trimmed().size() == 1);
                if (said.isPresent() && counts) {
                    T value = said.get().value();
                    boolean isPlain = (said.get().plainly() && !clause.opener().is("which"))
                            || (isOffer && clause.opener().isIn(Words.HEDGES));
                    if (clause.role() == Clause.Role.RESULT) {
                        // What came before was on the way to this.
                        mentioned.clear();
                    }
                    (isPlain ? plain : mentioned)
                            .add(Understood.Value.of(
                                    value,
                                    segment.trimmed(),
                                    () -> show(value),
                                    said.get().plainly() || isStatement(segment.trimmed())));
                }
            }
            if (clause.opener().is("no") && clause.role() == Clause.Role.OFFER) {
                saidBy(Phrase.of(List.of(clause.opener())), subject)
                        .ifPresent(no ->
                                plain.add(Understood.Value.of(no.value(), trimmed, () -> show(no.value()), true)));
            }
        }
        List<Understood.Value<T>> all = plain.isEmpty() ? mentioned : plain;
        if (all.isEmpty() || isInDoubt(clauses, all.get(0).firstLine())) {
            throw new Misfit(Message.of("reading.not-a-choice", entry.quoted(), expected()));
        }
        if (all.stream().map(Understood.Value::value).distinct().count() > 1 || isTakenBack(clauses, all.get(0))) {
            throw new Unreadable(Message.of("reading.choice-taken-back", entry.quoted(), expected()));
        }
        Optional<Message> doubt = plain.isEmpty()
                ? Optional.of(Message.of(
                        "reading.taken-to-mean",
                        Unreadable.quote(show(all.get(0).value()))))
                : Optional.empty();
        int line = all.get(0).lastLine();
        return new Understood<>(
                List.of(all.get(0)), false, doubt, entry.has(token -> token.isNumber() && token.line() <= line));
    }

    private static boolean isInDoubt(List<Clause> clauses, int line) {
        return clauses.stream()
                .filter(clause -> !clause.isRemark() && clause.phrase().first().line() <= line)
                .anyMatch(clause ->
                        clause.opener().isIn(DOUBTS) || clause.phrase().hasAny(DOUBTS));
    }

    private boolean isTakenBack(List<Clause> clauses, Understood.Value<T> answer) {
        for (Clause clause : clauses) {
            Phrase phrase = clause.phrase().trimmed();
            boolean isOpen = clause.opener().is("or")
                    && phrase.size() == 1
                    && phrase.first().is("not");
            boolean isAboutAnswer = phrase.hasOnly(word ->
                    !word.isWord() || isIdle(word) || word.isIn(Words.RETRACTIONS) || word.isIn(Words.APPROVALS));
            boolean retracts = isAboutAnswer && Subject.NONE.isDeniedBy(phrase.without(this::knows));
            if (isOpen || (retracts && phrase.first().line() <= answer.lastLine() + 1)) {
                return true;
            }
        }
        return false;
    }
}
