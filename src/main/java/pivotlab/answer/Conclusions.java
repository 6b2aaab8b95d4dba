package pivotlab.answer;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.messages.Message;
import pivotlab.syntax.Key;
import pivotlab.syntax.Line;

/** Settles which of the things that prose says of an entry is its answer. */
final class Conclusions {
    private static final Optional<Message> FROM_A_SENTENCE = Optional.of(Message.of("reading.from-a-sentence"));

    private final Map<Integer, Line> lines = new HashMap<>();
    private final List<Phrase> sentences;
    private final Finds finds;

    Conclusions(List<Line> searched, List<Phrase> sentences, Finds finds) {
        searched.forEach(line -> lines.put(line.number(), line));
        this.sentences = sentences;
        this.finds = finds;
    }

    /** Every mention of a step counts, in order. */
    void draw(List<Mention> mentions, List<Slot<?>> slots) {
        List<Mention> ordered = mentions.stream()
                .sorted(Comparator.comparingInt(Mention::last)
                        .thenComparingInt(each -> each.claim().place()))
                .toList();
        ordered.stream()
                .filter(each -> each.claim().slot().key().repeated())
                .forEach(each -> add(each, FROM_A_SENTENCE));
        int endOfWork = finds.endOfTables();
        for (Slot<?> slot : slots) {
            List<Mention> own = ordered.stream()
                    .filter(each -> each.isOf(slot) && each.claim().line() >= endOfWork)
                    .toList();
            if (own.isEmpty() || slot.key().repeated()) {
                continue;
            }
            if (slot.key().shape() == Key.Shape.EQUATIONS) {
                gather(slot.key(), own);
            } else {
                conclude(slot.key(), own);
            }
        }
    }

    /** Of several statements after the work, the firmest and then the last is the conclusion. */
    private void conclude(Key key, List<Mention> own) {
        Claim.Basis firmest = Collections.max(own.stream().map(Mention::basis).toList());
        boolean isByShape = firmest == Claim.Basis.SHAPE;
        Set<String> values = own.stream()
                .filter(each -> isByShape || each.basis() != Claim.Basis.SHAPE)
                .map(each -> each.claim().value().shown().get())
                .collect(Collectors.toSet());
        if (isByShape && values.size() > 1) {
            return;
        }
        // A later result outweighs an earlier statement, since that may have been working.
        List<Mention> firm = own.stream()
                .filter(each -> each.basis() == firmest || (each.basis() == Claim.Basis.CONTEXT && isResult(each)))
                .toList();
        Mention last = firm.get(firm.size() - 1);
        for (Mention each : firm) {
            boolean isSure = values.size() == 1 && each.basis() == Claim.Basis.STATED && key.shape() == Key.Shape.LINE;
            // Values that one sentence offers side by side all count, so that the marker sees the hedge.
            if (each.last() == last.last()
                    && each.claim().place() == last.claim().place()) {
                add(each, isSure ? Optional.empty() : FROM_A_SENTENCE);
            }
        }
    }

    private boolean isResult(Mention mention) {
        Phrase sentence = sentences.get(mention.last());
        return sentence.has(word -> word.isWord() && word.isIn(Words.RESULTS))
                || sentence.hasAny(Words.CONTRASTS)
                || sentence.hasAny(Words.OFFERS);
    }

    /** The equations of a system may stand in several sentences. */
    private void gather(Key key, List<Mention> statements) {
        List<Line> used =
                statements.stream().flatMap(each -> linesOf(each).stream()).toList();
        finds.guess(key, statements.stream().map(this::textOf).toList(), used, FROM_A_SENTENCE);
    }

    private void add(Mention mention, Optional<Message> doubt) {
        finds.guess(mention.claim().slot().key(), textOf(mention), linesOf(mention), doubt);
    }

    private Line textOf(Mention mention) {
        return mention.claim()
                .inPlaceOf(Objects.requireNonNull(lines.get(mention.claim().line())));
    }

    private List<Line> linesOf(Mention mention) {
        return sentences.subList(mention.first(), mention.last() + 1).stream()
                .flatMap(sentence -> sentence.tokens().stream())
                .map(Token::line)
                .distinct()
                .map(lines::get)
                .toList();
    }
}
