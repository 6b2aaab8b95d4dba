package pivotlab.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pivotlab.syntax.Key;

/** Reads what one sentence says of the entries that it names. Each name works as a key for the words after it. */
final class CuedValues {
    private static final Set<String> PREDICATES =
            Words.set("is are form forms give gives make makes as should must can will would if when");
    private static final Set<String> TRIALS = Words.set("whether suppose considered tried guessed thought");
    private static final int MOST_ADJECTIVES = 3;

    private final Phrase sentence;
    private final Set<Key> taken;
    private final List<Claim> claims = new ArrayList<>();

    /** Where the words start that a later name has used. */
    private int limit;

    /** A name that several entries share goes to the first that is not yet taken. */
    CuedValues(Phrase sentence, Set<Key> taken) {
        this.sentence = sentence;
        this.taken = taken;
        limit = sentence.size();
    }

    /** From the right, so that each name knows where its words end. */
    List<Claim> read(List<Cues.Cue> all) {
        List<Cues.Cue> cues = outsideValues(all);
        for (int k = cues.size() - 1; k >= 0; k--) {
            Cues.Cue cue = cues.get(k);
            if (cue.end() <= limit && !isSupposed(cue.start())) {
                read(cue, k == 0 ? 0 : cues.get(k - 1).end());
            }
        }
        return claims;
    }

    private void read(Cues.Cue cue, int floor) {
        List<Slot<?>> slots = new ArrayList<>(cue.slots());
        slots.sort(Comparator.comparing(
                slot -> taken.contains(slot.key()) && !slot.key().repeated()));
        for (Slot<?> slot : slots) {
            if (readBefore(cue, slot, floor) || readAfter(cue, slot)) {
                return;
            }
        }
    }

    /** The "row" of "the matching is row 1 to column 2" and the second "deg" of a list are parts of a value. */
    private List<Cues.Cue> outsideValues(List<Cues.Cue> all) {
        List<Cues.Cue> kept = new ArrayList<>();
        for (Cues.Cue cue : all) {
            if (kept.isEmpty() || !isInValueOf(kept.get(kept.size() - 1), cue)) {
                kept.add(cue);
            }
        }
        return kept;
    }

    private boolean isInValueOf(Cues.Cue open, Cues.Cue cue) {
        Token next = sentence.get(cue.end());
        if (open.slots().equals(cue.slots())) {
            return (next.opens() && next.isTight())
                    || (cue.start() - open.end() <= 4
                            && next.is("=")
                            && open.slots().get(0).shape().owns(sentence.get(open.start())));
        }
        Token word = sentence.get(cue.start());
        return next.hasDigit()
                && open.slots().stream().map(Slot::shape).anyMatch(shape -> shape.height() > 0 && shape.owns(word));
    }

    /** "It has no value 3" and "suppose the value is 3" state nothing. */
    private boolean isSupposed(int start) {
        for (int at = start - 1; at >= 0 && !sentence.get(at).separates(); at--) {
            Token word = sentence.get(at);
            if (word.isIn(Words.RESULTS) || word.isIn(Words.CONTRASTS) || word.hasDigit() || word.is("then")) {
                return false;
            }
            boolean denies = word.isIn(Words.DENIALS) && !word.is("without") && !word.is("instead");
            boolean negates = word.isIn(Words.NEGATIONS) && start - at <= MOST_ADJECTIVES;
            if (denies || negates || word.isIn(TRIALS)) {
                return true;
            }
        }
        return false;
    }

    private boolean readAfter(Cues.Cue cue, Slot<?> slot) {
        boolean isNumber = slot.shape() instanceof NumberForm;
        Phrase name = sentence.slice(cue.start(), cue.end());
        Phrase rest = wordsAfter(cue, isNumber);
        // With the key before the value, the grammar can tell a statement from a mention.
        boolean isKey = name.size() == 1
                && (name.first().isSymbolic() ? !rest.first().opens() : new Subject(slot.key()).isLabel(name));
        Phrase words = rest;
        if (isKey && !name.first().hasDigit()) {
            words = name.plus(rest);
        } else if (name.size() == 1 && name.first().isSymbolic()) {
            words = rest.after(rest.find(Working::isSign) - 1);
        }
        Optional<? extends Understood<?>> read = slot.shape().tryFind(words.trimmed(), slot.key());
        List<Claim> found =
                read.isEmpty() ? List.of() : Claim.of(slot, words.trimmed(), read.get(), false, cue.start());
        if (found.isEmpty()) {
            return false;
        }
        boolean isPlural = name.last().word().endsWith("s") && !isNumber;
        boolean takesAll =
                isPlural || !slot.key().repeated() || read.orElseThrow().hedged();
        boolean followsAtOnce = (rest.first().isIn(Words.COPULAS) || Working.isSign(rest.first()))
                && !rest.get(1).isEnglish();
        boolean isStated = followsAtOnce && !isKey && read.orElseThrow().isClear();
        for (Claim claim : takesAll ? found : found.subList(0, 1)) {
            claims.add(isStated ? claim.on(Claim.Basis.STATED) : claim);
        }
        limit = cue.start();
        return true;
    }

    /** Up to the next name, or to the end of the bracket that this one is in. */
    private Phrase wordsAfter(Cues.Cue cue, boolean onOneLine) {
        int start = sentence.get(cue.end()).is("as") ? cue.end() + 1 : cue.end();
        int end = start;
        while (end < limit
                && !sentence.get(end).closes()
                && !(onOneLine && sentence.get(end).isLineEnd())) {
            end = sentence.skip(end);
        }
        return sentence.slice(start, Math.min(end, limit));
    }

    /** "1-2-3-1 is an odd cycle", and "7 pivots". */
    private boolean readBefore(Cues.Cue cue, Slot<?> slot, int floor) {
        int end = endOfSubject(cue, floor);
        int start = end;
        while (start > floor && !opensClause(start - 1)) {
            start = sentence.get(start - 1).closes() ? Math.max(floor, sentence.partner(start - 1)) : start - 1;
        }
        Phrase words = sentence.slice(start, end).trimmed();
        boolean endsInValue = words.last().hasDigit() || !words.last().isWord();
        Optional<? extends Understood<?>> read =
                endsInValue ? slot.shape().tryFind(words, slot.key()) : Optional.empty();
        if (read.isEmpty() || new Subject(slot.key()).isDeniedBy(sentence.slice(cue.end(), limit))) {
            return false;
        }
        List<Claim> found = Claim.of(slot, words, read.get(), true, start);
        boolean takesLast = slot.shape() instanceof NumberForm && !read.get().hedged();
        for (Claim claim : takesLast ? found.subList(found.size() - 1, found.size()) : found) {
            claims.add(claim.on(Claim.Basis.CONTEXT));
        }
        limit = start;
        return true;
    }

    /** Where the value ends that a name is said of; 0 if the name is said of nothing before it. */
    private int endOfSubject(Cues.Cue cue, int floor) {
        Token name = sentence.get(cue.start());
        Token next = sentence.get(cue.end());
        if (next.isIn(Words.COPULAS)
                || (Working.isSign(next) && !sentence.get(cue.end() + 1).isEnd())) {
            return 0;
        }
        boolean mayCount = name.word().endsWith("s") || name.is("unit") || name.is("enter");
        if (mayCount && sentence.get(cue.start() - 1).hasDigit() && !next.isNumber()) {
            return cue.start();
        }
        int verb = cue.start() - 1;
        while (verb > floor && cue.start() - verb <= MOST_ADJECTIVES && isAdjective(sentence.get(verb))) {
            verb--;
        }
        if (!sentence.get(verb).isIn(PREDICATES)) {
            return 0;
        }
        return sentence.get(verb - 1).is(",") ? verb - 1 : verb;
    }

    private static boolean isAdjective(Token word) {
        return word.isWord()
                && !word.hasDigit()
                && !word.isIn(PREDICATES)
                && !word.isIn(Words.NEGATIONS)
                && !word.is("and");
    }

    private boolean opensClause(int at) {
        Token token = sentence.get(at);
        if (token.separates() && Clauses.isProse(sentence, at + 1, any -> false)) {
            return true;
        }
        boolean isLink = token.isIn(Words.RESULTS) || token.isIn(Words.REASONS) || token.isIn(Words.CONTRASTS);
        return token.is("is") || token.isOneOf(":;") || (token.isWord() && isLink);
    }
}
