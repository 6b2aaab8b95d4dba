package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Unreadable;

/** An answer that is made of the names of nodes. */
final class NodeForm<V> extends Form<V> {
    private static final Set<String> FILLERS = Words.set("node nodes vertex vertices edge edges arc arcs");
    private static final Set<String> ARROWS = Words.set("-> <-> => ==>");
    private static final Set<String> STEPS = Words.set("to then back backward backwards forward");

    private static final Set<String> SIDES = Words.set("side set part cut path");

    private final Nodes nodes;
    private final Function<NodeList, V> reader;
    private final Function<V, String> printer;
    private final String example;
    private Optional<BinaryOperator<V>> joiner = Optional.empty();
    private boolean isChain;
    private BiPredicate<V, Phrase> tells = (value, source) -> false;

    NodeForm(Nodes nodes, Function<NodeList, V> reader, Function<V, String> printer, String example) {
        this.nodes = nodes;
        this.reader = reader;
        this.printer = printer;
        this.example = example;
    }

    /** Makes it a chain of several nodes, and says which values can be nothing but this entry. */
    NodeForm<V> telling(BiPredicate<V, Phrase> test) {
        tells = test;
        isChain = true;
        return this;
    }

    @Override
    boolean isFaint(V value, Phrase source) {
        return isChain && source.size() == 1 && source.first().text().length() == 1;
    }

    @Override
    boolean namesItself(V value, Phrase source) {
        return tells.test(value, source);
    }

    /** Makes it a list, whose parts may have words between them. */
    NodeForm<V> joining(BinaryOperator<V> join) {
        joiner = Optional.of(join);
        return this;
    }

    @Override
    public String example() {
        return example;
    }

    @Override
    String show(V value) {
        return printer.apply(value);
    }

    @Override
    boolean knows(Token token) {
        if (token.isIn(ARROWS) || token.isIn(FILLERS)) {
            return true;
        }
        // Where nodes are letters, "at" and "as" could be two of them run together.
        boolean isEnglish = token.isIn(Words.NEUTRAL) || token.isIn(Words.REASONS);
        return token.isWord() && (isEnglish ? nodes.find(token.word()).isPresent() : isName(token));
    }

    @Override
    boolean isPart(V value) {
        return joiner.isPresent();
    }

    @Override
    V join(V first, V later) {
        return joiner.orElseThrow().apply(first, later);
    }

    /** Between two names, "to" and "then back to" are arrows. */
    @Override
    Phrase respelt(Phrase typed) {
        Phrase entry = withoutSideNames(Exceptions.spelledOut(
                typed, nodes.names, token -> nodes.find(token.word()), token -> token.isIn(FILLERS)));
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < entry.size()) {
            int end = at;
            while (entry.get(end).isIn(STEPS)
                    && nodes.find(entry.get(end).word()).isEmpty()) {
                end++;
            }
            Token before = entry.get(at - 1);
            boolean followsNode = before.isWord() ? knows(before) : !before.opens() && !before.isEnd();
            boolean isStep = end > at && followsNode && (entry.get(end).isNumber() || knows(entry.get(end)));
            if (!isStep) {
                tokens.add(entry.get(at++));
                continue;
            }
            if (entry.get(end - 1).is("to") && !before.separates()) {
                tokens.add(entry.get(at).asSymbol("-"));
            }
            at = end;
        }
        return Phrase.of(tokens);
    }

    @Override
    V parse(Phrase typed) {
        int bracket = typed.partner(typed.size() - 1);
        Phrase last = typed.slice(bracket, typed.size());
        boolean endsInBracket = bracket > 2 && !typed.before(bracket).has(Token::opens);
        boolean hasAmount = endsInBracket && last.has(Token::isNumber) && !isNodes(last);
        Optional<Numeral> amount = hasAmount ? Optional.of(Arithmetic.number(last)) : Optional.empty();
        Phrase phrase = hasAmount ? typed.before(bracket) : typed;
        List<NodeList.Item> items =
                items(phrase.isEnclosed() && phrase.inside().has(Token::opens) ? phrase.inside() : phrase);
        if (items.isEmpty()) {
            throw new Misfit(Message.of("reading.names-nothing", typed.quoted(), Nouns.of(nodes.noun)));
        }
        NodeList list = new NodeList(nodes, items, amount);
        V value = reader.apply(list);
        if (hasAmount && !(value instanceof Route)) {
            throw new Misfit(Message.of("reading.partly-in-brackets", typed.quoted()));
        }
        return value;
    }

    private List<NodeList.Item> items(Phrase phrase) {
        List<NodeList.Item> items = new ArrayList<>();
        NodeList.Gap gap = NodeList.Gap.BAR;
        int depth = 0;
        int outside = 0;
        for (int at = 0; at < phrase.size() && items.size() <= Limits.STEPS; at++) {
            Token token = phrase.get(at);
            if (phrase.isMinusSign(at)) {
                throw new Misfit(Message.of(
                        "reading.not-a-node", phrase.slice(at, at + 2).quoted(), Nouns.of(nodes.noun)));
            }
            List<Integer> named = token.isDots() ? between(items, phrase, at) : named(token);
            if (token.isWord()
                    && Working.isSign(phrase.get(at + 1))
                    && (named.isEmpty() || phrase.get(at + 2).opens())) {
                gap = NodeList.Gap.BAR;
                at++;
            } else if (named.isEmpty() && !token.isDots()) {
                depth += token.opens() ? 1 : token.closes() ? -1 : 0;
                gap = gap.widened(gapOf(token, phrase), token.isTight());
            } else {
                for (int node : named) {
                    items.add(new NodeList.Item(node, gap, depth > 0));
                    gap = token.isDots() ? NodeList.Gap.COMMA : NodeList.Gap.NONE;
                }
                gap = NodeList.Gap.SPACE;
                outside += depth == 0 ? named.size() : 0;
            }
        }
        if (items.size() > Limits.STEPS) {
            throw new Unreadable(Message.of("reading.too-many-names", Limits.STEPS));
        }
        // A name outside the brackets may be an amount or an aside, so it is not guessed at.
        if (outside > 0 && outside < items.size()) {
            throw new Misfit(Message.of("reading.partly-in-brackets", phrase.quoted()));
        }
        return items;
    }

    private NodeList.Gap gapOf(Token token, Phrase phrase) {
        if (token.isIn(ARROWS) || token.isOneOf("<>")) {
            return NodeList.Gap.ARROW;
        }
        if (token.opens() || token.closes() || token.isOneOf("|/")) {
            return NodeList.Gap.BAR;
        }
        if (token.isIn(FILLERS) || token.isOneOf("'\"")) {
            return NodeList.Gap.SPACE;
        }
        return switch (token.word()) {
            case "-" -> NodeList.Gap.DASH;
            case "," -> NodeList.Gap.COMMA;
            case "and", "&" -> NodeList.Gap.AND;
            case ";", "\n" -> NodeList.Gap.LINE;
            default ->
                throw new Misfit(
                        token.isWord() || token.isNumber()
                                ? Message.of(
                                        "reading.unknown-node",
                                        Unreadable.quote(token.text()),
                                        Nouns.of(nodes.noun),
                                        String.join(", ", nodes.names))
                                : Message.of("reading.not-names", phrase.quoted()));
        };
    }

    /** The nodes that the dots of {@code 1, ..., 4} stand for. */
    private List<Integer> between(List<NodeList.Item> items, Phrase phrase, int dots) {
        List<Integer> next = named(phrase.get(phrase.get(dots + 1).is(",") ? dots + 2 : dots + 1));
        int from = items.isEmpty()
                ? Integer.MAX_VALUE
                : items.get(items.size() - 1).node();
        if (next.size() != 1 || next.get(0) <= from) {
            throw new Misfit(Message.of("reading.unclear-dots", phrase.quoted()));
        }
        return IntStream.range(from + 1, next.get(0)).boxed().toList();
    }

    /** Where every name is one character, they need nothing between them. */
    private List<Integer> named(Token token) {
        Optional<Integer> node = nodes.find(token.word());
        if (node.isPresent() || !(token.isWord() || token.isNumber()) || token.is("and")) {
            return node.stream().toList();
        }
        List<Integer> run = new ArrayList<>();
        for (char letter : token.word().toCharArray()) {
            nodes.find(String.valueOf(letter)).ifPresent(run::add);
        }
        boolean isRun =
                run.size() == token.word().length() && nodes.names.stream().allMatch(name -> name.length() == 1);
        return isRun ? run : List.of();
    }

    /** In "the source side" and "the s-t cut", no node is listed. */
    private Phrase withoutSideNames(Phrase entry) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < entry.size(); at++) {
            int noun = entry.get(at + 1).is("-") ? at + 2 : at + 1;
            noun += entry.get(at).is("s") && entry.get(noun).is("t") ? 1 : 0;
            boolean isName = entry.get(at).isWord()
                    && knows(entry.get(at))
                    && entry.get(noun).isIn(SIDES)
                    && !entry.get(at - 1).isOneOf("-")
                    && !entry.get(at - 1).is("->");
            at = isName ? noun : at;
            tokens.add(isMentioned(entry, at) ? entry.get(at).asWord("things") : entry.get(at));
        }
        return Phrase.of(tokens);
    }

    /** The nouns of "(6 edges)" and "sink reached" are prose, though elsewhere they are part of a list. */
    private boolean isMentioned(Phrase entry, int at) {
        Token word = entry.get(at);
        Token before = entry.get(at - 1);
        Token next = entry.get(at + 1);
        if (word.isIn(FILLERS)) {
            boolean opensAside = before.is("(") && !entry.get(at - 2).isEnd();
            boolean leadsToNames = next.hasDigit() || next.opens() || knows(next) || Working.isSign(next);
            return opensAside || before.isNumber() || before.is("-") || !leadsToNames;
        }
        boolean isLongAlias = word.isWord()
                && word.text().length() > 3
                && nodes.find(word.word()).isPresent()
                && nodes.names.stream().noneMatch(word.text()::equalsIgnoreCase);
        boolean isListed = Stream.of(before, next)
                        .anyMatch(token -> token.isIn(ARROWS) || token.isIn(STEPS) || token.isOneOf("-,"))
                || before.is("{");
        return isLongAlias && !isListed && entry.count(this::isName) > 1;
    }

    private boolean isName(Token token) {
        return !named(token).isEmpty();
    }

    private static boolean isNodes(Phrase group) {
        return Tuples.isList(group) || group.has("-") || group.has("->");
    }
}
