package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** The one or two groups into which some rows or columns are split. */
final class SplitForm extends Form<List<List<Integer>>> {
    private static final Set<String> VERSUS = Words.set("vs versus against");
    private static final Set<String> EMPTY = Words.set("none empty nothing");

    private final Indices indices;
    private final IndexForm group;

    SplitForm(Indices indices) {
        this.indices = indices;
        group = new IndexForm(indices);
    }

    List<List<Integer>> completed(List<List<Integer>> groups) {
        if (groups.isEmpty() || groups.size() > 2) {
            throw new Misfit(Message.of("reading.not-a-split", Nouns.of(indices.noun)));
        }
        return groups;
    }

    @Override
    public String example() {
        return "1, 4 | 2, 3";
    }

    @Override
    String show(List<List<Integer>> groups) {
        return groups.stream().map(group::show).collect(Collectors.joining(" | "));
    }

    @Override
    boolean knows(Token token) {
        return token.isIn(VERSUS) || group.knows(token);
    }

    @Override
    boolean isPart(List<List<Integer>> groups) {
        return true;
    }

    @Override
    List<List<Integer>> join(List<List<Integer>> first, List<List<Integer>> later) {
        return Stream.concat(first.stream(), later.stream()).toList();
    }

    @Override
    List<List<Integer>> parse(Phrase typed) {
        List<Phrase> parts = parts(typed.isEnclosed() && typed.inside().has(Token::opens) ? typed.inside() : typed);
        if (parts.size() == 1) {
            Phrase only = parts.get(0).unwrapped();
            parts = only.find(token -> token.isOneOf("|;/")) >= 0 ? parts(only) : halves(only);
        }
        List<List<Integer>> groups = new ArrayList<>();
        for (Phrase part : parts) {
            Phrase members = part.trimmed().unwrapped();
            if (!members.isEmpty() && !members.hasOnly(token -> token.isIn(EMPTY) || token.is("-"))) {
                groups.add(group.parse(members));
            }
        }
        if (groups.isEmpty()) {
            throw new Misfit(Message.of("reading.names-nothing", typed.quoted(), Nouns.of(indices.noun)));
        }
        return groups;
    }

    /** Cuts at bars and lines, after a bracket, and before a name or a plural that starts the other group. */
    private List<Phrase> parts(Phrase phrase) {
        List<Phrase> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < phrase.size(); at = phrase.skip(at)) {
            Token token = phrase.get(at);
            boolean isName = token.isWord() && Working.isSign(phrase.get(at + 1));
            boolean isBar = token.isOneOf("|;/") || token.isLineEnd() || token.isIn(VERSUS);
            boolean isPlural = token.is(indices.noun + "s");
            if (isName || isBar || isPlural || token.opens()) {
                parts.add(phrase.slice(start, at));
                start = token.opens() ? at : isName ? at + 2 : at + 1;
            }
        }
        parts.add(phrase.slice(start, phrase.size()));
        parts.removeIf(part -> part.trimmed().isEmpty());
        return parts;
    }

    /** In "1 3 5, 2 4" the one comma separates more than the spaces do. An "and" may separate, or end a list. */
    private List<Phrase> halves(Phrase phrase) {
        List<Phrase> byComma = phrase.split(token -> token.is(","));
        boolean isSpaced = byComma.stream()
                .anyMatch(half -> half.size() > 1 || half.first().text().length() > 1);
        if (byComma.size() == 2 && indices.count < 10 && isSpaced && phrase.count(token -> !token.isNumber()) == 1) {
            return byComma;
        }
        List<Phrase> byAnd = phrase.split(token -> token.is("and") || token.is("&"));
        if (byAnd.size() == 2 && group.parse(byAnd.get(1).trimmed()).size() > 1) {
            return byAnd;
        }
        if (byAnd.size() < 2 || group.parse(phrase).size() < indices.count) {
            return List.of(phrase);
        }
        String apart = byAnd.stream()
                .map(half -> group.show(group.parse(half.trimmed())))
                .collect(Collectors.joining(" | "));
        throw new Unreadable(Message.of("reading.one-group-or-two", group.show(group.parse(phrase)), apart));
    }
}
