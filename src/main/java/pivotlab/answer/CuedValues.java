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
                int floor = k == 0 ? 0 : cues.get(k - 1).end();
                List<Slot<?>> slots = new ArrayList<>(cue.slots());
                slots.sort(Comparator.comparing(
                        slot -> taken.contains(slot.key()) && !slot.key().repeated()));
                slots.stream()
                        .filter(slot -> readBefore(cue, slot, floor) || readAfter(cue, slot))
                        .findFirst();
            }
        }
        return claims;
    }

    /** The "row" of "the matching is row 1 to column 2" and the second "deg" of a list are parts of a value. */
    private List<Cues.Cue> outsideValues(List<Cues.Cue> all) {
        List<Cues.Cue> kept = new ArrayList<>();
        for (Cues.Cue cue : all) {
            Token word = sentence.get(cue.start());
            Token next = sentence.get(cue.end());
            List<Slot<?>> open =
                    kept.isEmpty() ? List.of() : kept.get(kept.size() - 1).slots();
            boolean isSame = open.equals(cue.slots());
            boolean isPart = isSame
                    ? next.opens() && next.isTight()
                    : next.hasDigit()
                            && open.stream()
                                    .anyMatch(slot -> slot.shape().height() > 0
                                            && slot.shape().owns(word));
            if (!isPart) {
                kept.add(cue);
            }
        }
        return kept;
    }

    /** "The value is not ..." is for the grammar to judge, but "it has no value 3" and "if the value is 3" state nothing. */
    private boolean isSupposed(int start) {
        for (int at = start - 1; at >= 0 && !sentence.get(at).separates(); at--) {
            Token word = sentence.get(at);
            if (word.isIn(Words.RESULTS) || word.isIn(Words.CONTRASTS) || word.hasDigit() || word.is("then")) {
                return false;
            }
            if (word.isIn(Words.DENIALS) && !word.is("without") && !word.is("instead")) {
                return true;
            }
            if ((word.isIn(Words.NEGATIONS) && start - at <= MOST_ADJECTIVES)
                    || word.is("whether")
                    || word.is("suppose")) {
                return true;
            }
        }
        return false;
    }

    private boolean readAfter(Cues.Cue cue, Slot<?> slot) {
        int end = cue.end();
        boolean isShort = slot.shape() instanceof NumberForm;
        while (end < limit
                && !sentence.get(end).closes()
                && !(isShort && sentence.get(end).isLineEnd())) {
            end = sentence.skip(end);
        }
        Phrase name = sentence.slice(cue.start(), cue.end());
        Phrase rest =
                sentence.slice(sentence.get(cue.end()).is("as") ? cue.end() + 1 : cue.end(), Math.min(end, limit));
        // With the key in the name's place, the grammar can tell a statement from a mention.
        boolean keepsName = name.size() == 1
                && (name.first().isSymbolic() ? !rest.first().opens() : new Subject(slot.key()).isLabel(name));
        boolean isLabel = name.size() == 1 && name.first().isSymbolic();
        Phrase words = keepsName && !name.first().hasDigit()
                ? name.plus(rest)
                : isLabel ? rest.slice(Math.max(0, rest.find(Working::isSign)), rest.size()) : rest;
        Optional<? extends Understood<?>> read = slot.shape().tryFind(words.trimmed(), slot.key());
        List<Claim> found = read.map(given -> Claim.of(slot, words.trimmed(), given, false, cue.start()))
                .orElse(List.of());
        if (found.isEmpty()) {
            return false;
        }
        boolean isPlural = name.last().word().endsWith("s") && !(slot.shape() instanceof NumberForm);
        if (slot.key().repeated() && !isPlural && !read.get().hedged()) {
            found = found.subList(0, 1);
        }
        boolean follows = rest.first().isIn(Words.COPULAS) || Working.isSign(rest.first());
        boolean isSure = follows
                && !keepsName
                && read.get().doubt().isEmpty()
                && read.get().values().size() == 1
                && (!rest.get(1).isWord() || rest.get(1).isSymbolic());
        found.forEach(claim -> claims.add(isSure ? claim.on(Claim.Basis.STATED) : claim));
        limit = cue.start();
        return true;
    }

    /** "1-2-3-1 is an odd cycle", and "7 pivots". */
    private boolean readBefore(Cues.Cue cue, Slot<?> slot, int floor) {
        int verb = cue.start() - 1;
        while (verb > floor && cue.start() - verb <= MOST_ADJECTIVES && isAdjective(sentence.get(verb))) {
            verb--;
        }
        boolean isCounted = sentence.get(cue.start() - 1).hasDigit()
                && (sentence.get(cue.start()).word().endsWith("s")
                        || sentence.get(cue.start()).is("unit"))
                && !sentence.get(cue.end()).isNumber();
        boolean isPredicate = sentence.get(verb).isIn(PREDICATES);
        if ((!isCounted && !isPredicate)
                || (Working.isSign(sentence.get(cue.end()))
                        && !sentence.get(cue.end() + 1).isEnd())
                || sentence.get(cue.end()).isIn(Words.COPULAS)) {
            return false;
        }
        int subject = sentence.get(verb - 1).is(",") ? verb - 1 : verb;
        int end = isCounted ? cue.start() : subject;
        int start = end;
        while (start > floor && !opensClause(start - 1)) {
            start = sentence.get(start - 1).closes() ? Math.max(floor, sentence.partner(start - 1)) : start - 1;
        }
        Phrase words = sentence.slice(start, end).trimmed();
        Optional<? extends Understood<?>> read =
                words.last().isWord() && !words.last().hasDigit()
                        ? Optional.empty()
                        : slot.shape().tryFind(words, slot.key());
        if (read.isEmpty() || new Subject(slot.key()).isDeniedBy(sentence.slice(cue.end(), limit))) {
            return false;
        }
        List<Claim> found = Claim.of(slot, words, read.get(), true, start);
        int first = slot.shape() instanceof NumberForm && !read.get().hedged() ? Math.max(0, found.size() - 1) : 0;
        found.subList(first, found.size()).forEach(claim -> claims.add(claim.on(Claim.Basis.CONTEXT)));
        limit = start;
        return true;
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
        boolean isBeforeWords = token.separates() && Clauses.isProse(sentence, at + 1, any -> false);
        return isBeforeWords
                || token.is("is")
                || token.isOneOf(":;")
                || (token.isWord() && token.isIn(Words.RESULTS))
                || token.isIn(Words.REASONS)
                || token.isIn(Words.CONTRASTS);
    }
}
