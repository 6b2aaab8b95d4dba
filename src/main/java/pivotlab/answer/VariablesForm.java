package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;

/** So many different variables: by name, or by their numbers from 1. Its value is their positions, as written. */
final class VariablesForm extends Form<List<Integer>> {
    private final Names names;
    private final int count;

    VariablesForm(Names names, int count) {
        this.names = names;
        this.count = count;
    }

    @Override
    public String example() {
        int all = names.variables().size();
        return show(IntStream.range(all - count, all).boxed().toList());
    }

    @Override
    String show(List<Integer> columns) {
        return columns.stream()
                .map(column -> names.variables().get(column).name())
                .collect(Collectors.joining(", "));
    }

    @Override
    boolean knows(Token token) {
        return token.isWord() && names.find(token.word()).isPresent();
    }

    @Override
    Optional<List<Integer>> same(List<Integer> first, List<Integer> later) {
        return Optional.of(first).filter(later::containsAll);
    }

    @Override
    List<Integer> parse(Phrase phrase) {
        Phrase list = Tuples.unwrapped(phrase)
                .without(token -> token.separates() || token.opens() || token.closes() || token.isOneOf("&\""));
        List<Integer> columns = new ArrayList<>();
        for (int at = 0; at < list.size(); at++) {
            Token item = list.get(at);
            if (item.isWord() && !knows(item) && list.get(at + 1).isCount()) {
                item = item.asWord(item.text() + list.get(++at).text());
            }
            columns.add(column(item, phrase));
        }
        if (columns.size() != count || Set.copyOf(columns).size() != count) {
            throw misfit(phrase);
        }
        return columns;
    }

    private int column(Token item, Phrase phrase) {
        int all = names.variables().size();
        if (item.isWord()) {
            return names.variables().indexOf(Vocabulary.of(names).resolve(item));
        }
        if (!item.isCount()) {
            throw misfit(phrase);
        }
        if (item.count() < 1 || item.count() > all) {
            throw new Misfit(Message.of("reading.no-such-variable", item.text(), all));
        }
        return item.count() - 1;
    }

    private Misfit misfit(Phrase phrase) {
        return new Misfit(
                count == 1
                        ? Message.of("reading.not-one-variable", phrase.quoted())
                        : Message.of("reading.not-a-basis", phrase.quoted(), count));
    }
}
