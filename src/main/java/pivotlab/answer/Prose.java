package pivotlab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;

/** Finds the answers that running text gives: "so the optimum is x1 = 2, x2 = 3, with z = 23". */
final class Prose {
    private static final int MOST_SENTENCES = 2_000;
    private static final int MOST_SENTENCES_OF_A_PIVOT = 4;

    /** A claim, and the first and the last of the sentences that make it. */
    private record Placed(Claim claim, int first, int sentence) {
        Placed(Claim claim, int sentence) {
            this(claim, sentence, sentence);
        }
    }

    private final List<Slot<?>> wanted;
    private final Cues cues;
    private final Finds finds;
    private final List<Phrase> sentences = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();
    private final Set<Key> taken = new HashSet<>();
    private final Map<Integer, Line> lines = new HashMap<>();

    Prose(List<List<Line>> runs, List<Slot<?>> slots, Finds finds) {
        this.finds = finds;
        wanted = slots.stream()
                .filter(slot -> !finds.has(slot.key()) && !finds.isWaived(slot.key()))
                .filter(slot -> slot.key().shape() != Key.Shape.EQUATIONS
                        || slot.shape().height() == 0)
                .toList();
        cues = new Cues(wanted.stream().filter(Prose::isCued).toList());
        for (List<Line> run : wanted.isEmpty() ? List.<List<Line>>of() : runs) {
            run.forEach(line -> lines.put(line.number(), line));
            sentences.addAll(Sentences.in(run));
        }
    }

    private static boolean isCued(Slot<?> slot) {
        return !slot.shape().isSaidInWords() && slot.key().shape() != Key.Shape.EQUATIONS;
    }

    void search() {
        if (wanted.isEmpty() || sentences.size() > MOST_SENTENCES) {
            return;
        }
        for (int index = 0; index < sentences.size(); index++) {
            Phrase sentence = sentences.get(index);
            for (Claim claim : claimsOf(sentence)) {
                placed.add(new Placed(claim, index));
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
        besideOtherEntries();
        placed.sort(Comparator.comparingInt(Placed::sentence)
                .thenComparingInt(each -> each.claim().place()));
        placed.stream().filter(each -> each.claim().slot().key().repeated()).forEach(each -> add(each, true));
        wanted.stream().filter(slot -> !slot.key().repeated()).forEach(this::conclude);
    }

    private List<Claim> claimsOf(Phrase sentence) {
        boolean areTerms = wanted.size() == 2
                && wanted.get(0).key().name().equals("weight")
                && wanted.get(1).key().repeated();
        List<Claim> terms = areTerms ? Terms.in(sentence, wanted.get(0), wanted.get(1)) : List.of();
        boolean isComplete = terms.stream().anyMatch(claim -> claim.slot().equals(wanted.get(1)));
        if (isComplete) {
            return terms;
        }
        List<Claim> cued = new CuedValues(sentence, taken).read(cues.in(sentence));
        return Stream.concat(terms.stream(), cued.stream()).toList();
    }

    /** A value may show by itself what it is, as a path from the source to the sink does. */
    private void byShape(Slot<?> slot) {
        Map<Integer, List<Claim>> before = new HashMap<>();
        placed.forEach(each -> before.computeIfAbsent(each.sentence(), any -> new ArrayList<>())
                .add(each.claim()));
        for (int index = 0; index < sentences.size(); index++) {
            Phrase sentence = sentences.get(index);
            List<Claim> others = before.getOrDefault(index, List.of());
            if (!sentence.has(Token::hasDigit)
                    || (!slot.key().repeated()
                            && others.stream().anyMatch(claim -> claim.slot().equals(slot)))) {
                continue;
            }
            Optional<? extends Understood<?>> read = slot.shape().tryFind(sentence, slot.key());
            for (Claim claim :
                    read.map(found -> Claim.of(slot, sentence, found, true, 0)).orElse(List.of())) {
                boolean isFree = others.stream()
                        .noneMatch(other -> other.source().contains(claim.source())
                                || (claim.source().contains(other.source())
                                        && other.source().length() > 4));
                boolean isList = claim.source().startsWith("(")
                        && claim.source().contains(",")
                        && !slot.key().repeated();
                if (isFree && (claim.value().telling() || isList)) {
                    Claim.Basis basis = read.orElseThrow().doubt().isEmpty() ? Claim.Basis.STATED : Claim.Basis.CONTEXT;
                    Claim found = claim.at(sentence.indexOf(claim.source()));
                    placed.add(new Placed(found.on(claim.value().telling() ? basis : Claim.Basis.SHAPE), index));
                }
            }
        }
    }

    /** Named values may stand in several sentences, and then they all count. */
    private void byNames(Slot<?> slot) {
        boolean sharesNames = slot.key().repeated()
                && (taken.contains(slot.key())
                        || wanted.stream().filter(each -> each.key().repeated()).count() > 1);
        Optional<Scattered.Gathered> gathered =
                sharesNames ? Optional.empty() : Scattered.in(sentences, finds.endOfTables(), slot);
        if (gathered.isEmpty() || gathered.get().list().count(token -> token.is("=")) < 2) {
            return;
        }
        Phrase list = gathered.get().list();
        Predicate<Placed> isOwn = each -> each.claim().slot().equals(slot);
        Predicate<Placed> isWhole = each -> each.claim().basis() != Claim.Basis.SHAPE
                && each.claim().source().endsWith(")")
                && each.claim().source().contains(",")
                && each.claim().source().indexOf('=') == each.claim().source().lastIndexOf('=');
        boolean isInOne = gathered.get().first() == gathered.get().last();
        if (placed.stream()
                .anyMatch(isOwn.and(each -> isInOne
                        ? each.claim().basis() != Claim.Basis.SHAPE
                        : isWhole.test(each)
                                || each.claim().value().named()
                                        && each.claim()
                                                        .source()
                                                        .chars()
                                                        .filter(c -> c == '=')
                                                        .count()
                                                >= slot.shape().height()))) {
            return;
        }
        slot.shape().tryFind(list, slot.key()).ifPresent(read -> {
            placed.removeIf(isOwn);
            Claim.of(slot, list, read, true, 0)
                    .forEach(claim -> placed.add(new Placed(
                            claim.on(Claim.Basis.CONTEXT),
                            gathered.get().first(),
                            gathered.get().last())));
        });
    }

    /** A yes, a status, a pivot or a substitution is given by a whole sentence, and needs no name before it. */
    private void inWords(Slot<?> slot) {
        int index = 0;
        while (index < sentences.size()) {
            int last = index;
            Phrase words = sentences.get(index);
            Optional<? extends Understood<?>> read = slot.shape().tryFind(words, slot.key());
            boolean isHalf = slot.shape().isHalfGiven(words.without(token -> !token.isWord()))
                    || (slot.key().repeated() && words.has(word -> word.word().startsWith("enter")));
            while (isHalf
                    && !isStated(read)
                    && last + 1 < Math.min(sentences.size(), index + MOST_SENTENCES_OF_A_PIVOT)
                    && words.has(word -> word.word().startsWith("enter"))) {
                words = Phrase.ofLines(List.of(words, sentences.get(++last)));
                read = slot.shape().tryFind(words, slot.key());
            }
            // A word that is only mentioned is the conclusion at most where the text opens or closes.
            boolean mayConclude = slot.key().shape() == Key.Shape.LINE
                    && !slot.key().repeated()
                    && (index == 0 || index >= sentences.size() - 2);
            if (isStated(read) || (read.isPresent() && mayConclude)) {
                for (Claim claim : Claim.of(slot, words, read.orElseThrow(), true, Integer.MAX_VALUE)) {
                    Claim plain = new Claim(
                            slot,
                            slot.key().shape() == Key.Shape.LINE ? claim.source() : claim.text(),
                            claim.value(),
                            claim.basis(),
                            words.last().line(),
                            claim.place());
                    placed.add(new Placed(isStated(read) ? plain.on(Claim.Basis.STATED) : plain, index, last));
                }
                index = last;
            }
            index++;
        }
    }

    private static boolean isStated(Optional<? extends Understood<?>> read) {
        return read.filter(found ->
                        found.values().get(0).named() || found.values().get(0).telling())
                .isPresent();
    }

    /** An entry may give another in passing: "path: 1-2-5 (bottleneck 3)". */
    private void besideOtherEntries() {
        for (Entry entry : List.copyOf(finds.entries)) {
            List<Line> own = entry.passage().lines();
            Phrase words =
                    own.size() == 1 && own.get(0).text().indexOf(' ') > 0 ? Tokenizer.of(own.get(0)) : Phrase.EMPTY;
            if (!words.has(Token::isNumber) || words.has(word -> word.isIn(Search.HEDGES))) {
                continue;
            }
            for (Claim claim : new CuedValues(words, taken).read(cues.in(words))) {
                Key key = claim.slot().key();
                if (!taken.contains(key) && key.repeated() == entry.key().repeated()) {
                    Line line = own.get(0);
                    finds.guess(
                            key,
                            new Line(line.number(), line.typed(), claim.text()),
                            List.of(),
                            Optional.of("it has no key"));
                }
            }
        }
    }

    /** Of several statements after the work, the firmest and then the last is the conclusion. */
    private void conclude(Slot<?> slot) {
        int endOfWork = finds.endOfTables();
        List<Placed> own = placed.stream()
                .filter(each -> each.claim().slot().equals(slot) && each.claim().line() >= endOfWork)
                .toList();
        if (own.isEmpty()) {
            return;
        }
        if (slot.key().shape() == Key.Shape.EQUATIONS) {
            gather(slot.key(), own);
            return;
        }
        Claim.Basis firmest = Collections.max(
                        own, Comparator.comparing(each -> each.claim().basis()))
                .claim()
                .basis();
        boolean allAgree = own.stream()
                        .filter(each -> each.claim().basis() != Claim.Basis.SHAPE || firmest == Claim.Basis.SHAPE)
                        .map(each -> each.claim().value().shown().get())
                        .distinct()
                        .count()
                == 1;
        // A later word on the entry outweighs an earlier statement, since that may have been working.
        List<Placed> firm = own.stream()
                .filter(each -> each.claim().basis() == firmest
                        || (each.claim().basis() == Claim.Basis.CONTEXT && isResult(each)))
                .toList();
        Placed last = firm.get(firm.size() - 1);
        if (firmest != Claim.Basis.SHAPE || allAgree) {
            // Values that one sentence offers side by side all count, so that the marker sees the hedge.
            firm.stream()
                    .filter(each -> each.sentence() == last.sentence()
                            && each.claim().place() == last.claim().place())
                    .forEach(each -> add(each, !allAgree));
        }
    }

    private boolean isResult(Placed statement) {
        return sentences
                .get(statement.sentence())
                .has(word -> (word.isWord() && word.isIn(Words.RESULTS))
                        || word.isIn(Words.CONTRASTS)
                        || word.isIn(Words.OFFERS));
    }

    /** The equations of a system may stand in several sentences. */
    private void gather(Key key, List<Placed> statements) {
        List<Line> texts = statements.stream().map(each -> lineOf(each.claim())).toList();
        List<Line> used =
                statements.stream().flatMap(each -> linesOf(each).stream()).toList();
        finds.guess(key, texts, used, Optional.of("it has no key"));
    }

    private void add(Placed statement, boolean inDoubt) {
        Claim claim = statement.claim();
        boolean isSure = !inDoubt
                && claim.basis() == Claim.Basis.STATED
                && claim.slot().key().shape() == Key.Shape.LINE;
        Optional<String> doubt =
                isSure ? Optional.empty() : Optional.of("it has no key, and was taken from a sentence");
        finds.guess(claim.slot().key(), lineOf(claim), linesOf(statement), doubt);
    }

    private Line lineOf(Claim claim) {
        return new Line(
                claim.line(),
                Objects.requireNonNull(lines.get(claim.line())).typed(),
                claim.text().replace("\n", "; "));
    }

    private List<Line> linesOf(Placed statement) {
        return sentences.subList(statement.first(), statement.sentence() + 1).stream()
                .flatMap(sentence -> sentence.tokens().stream())
                .map(token -> lines.get(token.line()))
                .distinct()
                .toList();
    }
}
