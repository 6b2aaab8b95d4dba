package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;

/** Finds the answers that running text gives: "so the optimum is x1 = 2, x2 = 3, with z = 23". */
final class Prose {
    private static final int MOST_SENTENCES = 2_000;
    private static final int MOST_SENTENCES_OF_A_PIVOT = 4;

    private final List<Slot<?>> wanted;
    private final Cues cues;
    private final Finds finds;
    private final List<Line> lines = new ArrayList<>();
    private final List<Phrase> sentences = new ArrayList<>();
    private final List<Mention> mentions = new ArrayList<>();

    /** The entries that some sentence has named. */
    private final Set<Key> taken = new HashSet<>();

    private Prose(List<List<Line>> runs, List<Slot<?>> wanted, Finds finds) {
        this.wanted = wanted;
        this.finds = finds;
        cues = new Cues(wanted.stream().filter(Prose::isCued).toList());
        for (List<Line> run : runs) {
            lines.addAll(run);
            sentences.addAll(Sentences.in(run));
        }
    }

    static void search(List<List<Line>> runs, List<Slot<?>> slots, Finds finds) {
        List<Slot<?>> wanted = slots.stream()
                .filter(slot -> finds.lacks(slot.key()))
                .filter(slot -> slot.key().shape() != Key.Shape.EQUATIONS
                        || slot.shape().height() == 0)
                .toList();
        if (!wanted.isEmpty()) {
            new Prose(runs, wanted, finds).search();
        }
    }

    private static boolean isCued(Slot<?> slot) {
        return !slot.shape().isSaidInWords() && slot.key().shape() != Key.Shape.EQUATIONS;
    }

    private void search() {
        if (sentences.size() > MOST_SENTENCES) {
            return;
        }
        for (int index = 0; index < sentences.size(); index++) {
            for (Claim claim : byCues(sentences.get(index))) {
                mentions.add(new Mention(claim, index));
                taken.add(claim.slot().key());
            }
        }
        for (Slot<?> slot : wanted) {
            if (isCued(slot)) {
                byShape(slot);
                byNames(slot);
            } else {
                inWords(slot);
            }
        }
        List.copyOf(finds.entries).forEach(this::inPassing);
        new Conclusions(lines, sentences, finds).draw(mentions, wanted);
    }

    private List<Claim> byCues(Phrase sentence) {
        List<Claim> terms = Terms.in(sentence, wanted);
        if (terms.stream().map(Claim::slot).distinct().count() == 2) {
            return terms;
        }
        List<Claim> cued = new CuedValues(sentence, taken).read(cues.in(sentence));
        return Stream.concat(terms.stream(), cued.stream()).toList();
    }

    /** A value may show by itself what it is, as a path from the source to the sink does. */
    private void byShape(Slot<?> slot) {
        Map<Integer, List<Claim>> earlier = mentions.stream()
                .collect(Collectors.groupingBy(Mention::last, Collectors.mapping(Mention::claim, Collectors.toList())));
        for (int index = 0; index < sentences.size(); index++) {
            Phrase sentence = sentences.get(index);
            List<Claim> others = earlier.getOrDefault(index, List.of());
            boolean isAnswered = !slot.key().repeated()
                    && others.stream().anyMatch(other -> other.slot().equals(slot));
            Optional<? extends Understood<?>> read = isAnswered || !sentence.has(Token::hasDigit)
                    ? Optional.empty()
                    : slot.shape().tryFind(sentence, slot.key());
            if (read.isEmpty()) {
                continue;
            }
            Claim.Basis ofTelling = read.get().doubt().isEmpty() ? Claim.Basis.STATED : Claim.Basis.CONTEXT;
            for (Claim claim : Claim.of(slot, sentence, read.get(), true, 0)) {
                boolean tells = claim.value().telling();
                boolean isTuple = claim.source().startsWith("(")
                        && claim.isTuple()
                        && !slot.key().repeated();
                if ((tells || isTuple) && others.stream().noneMatch(claim::overlaps)) {
                    Claim found = claim.at(sentence.indexOf(claim.source()));
                    mentions.add(new Mention(found.on(tells ? ofTelling : Claim.Basis.SHAPE), index));
                }
            }
        }
    }

    /** Named values may stand in several sentences, and then they all count. The entries of a step share theirs. */
    private void byNames(Slot<?> slot) {
        long steps = wanted.stream().filter(each -> each.key().repeated()).count();
        if (slot.key().repeated() && (steps > 1 || taken.contains(slot.key()))) {
            return;
        }
        Optional<Scattered> scattered = Scattered.in(sentences, finds.endOfTables(), slot);
        if (scattered.isEmpty()) {
            return;
        }
        Scattered values = scattered.get();
        boolean isInOne = values.first() == values.last();
        boolean isStatedWhole = mentions.stream()
                .filter(each -> each.isOf(slot) && each.basis() != Claim.Basis.SHAPE)
                .anyMatch(each -> isInOne || each.claim().isWhole());
        Optional<? extends Understood<?>> read =
                isStatedWhole ? Optional.empty() : slot.shape().tryFind(values.list(), slot.key());
        if (read.isPresent()) {
            mentions.removeIf(each -> each.isOf(slot));
            for (Claim claim : Claim.of(slot, values.list(), read.get(), true, 0)) {
                mentions.add(new Mention(claim.on(Claim.Basis.CONTEXT), values.first(), values.last()));
            }
        }
    }

    /** A yes, a status, a pivot or a substitution is given by a whole sentence, and needs no name before it. */
    private void inWords(Slot<?> slot) {
        int first = 0;
        while (first < sentences.size()) {
            int last = first;
            Phrase words = sentences.get(first);
            Optional<? extends Understood<?>> read = slot.shape().tryFind(words, slot.key());
            boolean opensPivot =
                    slot.key().repeated() && words.has(word -> word.word().startsWith("enter"));
            int end = Math.min(sentences.size(), first + (opensPivot ? MOST_SENTENCES_OF_A_PIVOT : 1));
            while (!isStated(read) && last + 1 < end) {
                words = Phrase.ofLines(List.of(words, sentences.get(++last)));
                read = slot.shape().tryFind(words, slot.key());
            }
            boolean isTaken = isStated(read) || (read.isPresent() && mayConclude(slot, first));
            if (isTaken) {
                mentions.add(new Mention(Claim.inWords(slot, words, read.orElseThrow()), first, last));
            }
            first = isTaken ? last + 1 : first + 1;
        }
    }

    private static boolean isStated(Optional<? extends Understood<?>> read) {
        return read.isPresent() && read.get().values().get(0).named();
    }

    /** A word that is only mentioned is the conclusion at most where the text opens or closes. */
    private boolean mayConclude(Slot<?> slot, int sentence) {
        boolean isWord = slot.key().shape() == Key.Shape.LINE && !slot.key().repeated();
        return isWord && (sentence == 0 || sentence >= sentences.size() - 2);
    }

    /** An entry may give another in passing: "path: 1-2-5 (bottleneck 3)". */
    private void inPassing(Entry entry) {
        List<Line> own = entry.passage().lines();
        Phrase words = own.size() == 1 ? Tokenizer.of(own.get(0)) : Phrase.EMPTY;
        if (!words.has(Token::isNumber) || words.hasAny(Words.HEDGES)) {
            return;
        }
        for (Claim claim : new CuedValues(words, taken).read(cues.in(words))) {
            Key key = claim.slot().key();
            if (!taken.contains(key) && key.repeated() == entry.key().repeated()) {
                finds.guess(key, claim.inPlaceOf(own.get(0)), List.of(), Optional.of(Message.of("reading.no-key")));
            }
        }
    }
}
