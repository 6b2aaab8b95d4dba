package pivotlab.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.Unreadable;

/** What stands between a pair of RTF's braces. The JDK's reader needs a desktop's fonts, and drops tables. */
record RtfGroup(List<Item> items) {
    /** A control word, some text or an inner group. */
    sealed interface Item {}

    /** A control word. One with no number has 1, which turns a switch on. */
    record Word(String name, int number) implements Item {}

    /** Characters, with their escapes undone. */
    record Text(String text) implements Item {}

    /** A group inside this one. */
    record Inner(RtfGroup group) implements Item {}

    static RtfGroup parse(String rtf, Budget budget) {
        return new Parser(rtf, budget, false)
                .parse()
                .or(() -> new Parser(rtf, budget, true).parse())
                .orElseThrow(() -> new Unreadable(Message.of("sheet.damaged-rtf")));
    }

    /** The control word that says what the group is. */
    String name() {
        int at = isOptional() ? 1 : 0;
        return at < items.size() && items.get(at) instanceof Word word ? word.name() : "";
    }

    /** Whether a reader that does not know the group may skip it. */
    boolean isOptional() {
        return !items.isEmpty()
                && items.get(0) instanceof Word word
                && word.name().equals("*");
    }

    List<RtfGroup> groups() {
        return items.stream()
                .filter(Inner.class::isInstance)
                .map(item -> ((Inner) item).group())
                .toList();
    }

    Optional<Word> word(String name) {
        return items.stream()
                .filter(item -> item instanceof Word word && word.name().equals(name))
                .map(Word.class::cast)
                .findFirst();
    }

    /** The outermost groups of a name, at any depth. */
    List<RtfGroup> find(String name) {
        List<RtfGroup> found = new ArrayList<>();
        for (RtfGroup group : groups()) {
            found.addAll(group.name().equals(name) ? List.of(group) : group.find(name));
        }
        return found;
    }

    /** Its text and that of its inner groups, less the optional ones. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (Item item : items) {
            if (item instanceof Text piece) {
                text.append(piece.text());
            } else if (item instanceof Inner inner && !inner.group().isOptional()) {
                text.append(inner.group().text());
            }
        }
        return text.toString();
    }

    private static final class Parser {
        /** {@code standIns} is how many characters follow each Unicode one, for readers that lack it. */
        private record Open(List<Item> items, int standIns) {}

        private final String rtf;
        private final Budget budget;
        /** LibreOffice leaves out one closing brace after an equation that it saves only as a picture. */
        private final boolean repairing;

        private final Deque<Open> outer = new ArrayDeque<>();
        private final StringBuilder text = new StringBuilder();
        private Open open = new Open(new ArrayList<>(), 1);
        private int at = 1;
        private int toSkip;

        Parser(String rtf, Budget budget, boolean repairing) {
            this.repairing = repairing;
            this.rtf = rtf;
            this.budget = budget;
        }

        Optional<RtfGroup> parse() {
            while (at < rtf.length() && outer.size() < Budget.DEEPEST) {
                char next = rtf.charAt(at++);
                if (next == '\\' && at < rtf.length()) {
                    control();
                } else if (next == '{') {
                    endText();
                    outer.push(open);
                    open = new Open(new ArrayList<>(), open.standIns());
                } else if (next == '}') {
                    endText();
                    if (outer.isEmpty()) {
                        return Optional.of(new RtfGroup(open.items()));
                    }
                    RtfGroup closed = close();
                    if (repairing
                            && !outer.isEmpty()
                            && closed.name().equals("mmath")
                            && closed.find("moMath").isEmpty()) {
                        close();
                    }
                } else if (next >= ' ' || next == '\t') {
                    character(decode(next));
                }
            }
            return Optional.empty();
        }

        private RtfGroup close() {
            RtfGroup group = new RtfGroup(List.copyOf(open.items()));
            open = outer.pop();
            toSkip = 0;
            add(new Inner(group));
            return group;
        }

        private void control() {
            int end = Strings.skipLetters(rtf, at);
            if (end == at) {
                symbol(rtf.charAt(at++));
                return;
            }
            String name = rtf.substring(at, end);
            boolean negative = rtf.startsWith("-", end) && Strings.skipDigits(rtf, end + 1) > end + 1;
            int digits = negative ? end + 1 : end;
            at = Strings.skipDigits(rtf, digits);
            int number = (negative ? -1 : 1) * Strings.number(rtf.substring(digits, at), 1);
            at += rtf.startsWith(" ", at) ? 1 : 0;
            switch (name) {
                case "uc" -> open = new Open(open.items(), number);
                case "bin" -> at += Math.max(0, number);
                case "u" -> {
                    text.append((char) number);
                    toSkip = open.standIns();
                }
                default -> add(new Word(name, number));
            }
        }

        private void symbol(char symbol) {
            switch (symbol) {
                case '\'' -> {
                    if (at + 1 < rtf.length()
                            && HexFormat.isHexDigit(rtf.charAt(at))
                            && HexFormat.isHexDigit(rtf.charAt(at + 1))) {
                        character(decode(HexFormat.fromHexDigits(rtf, at, at + 2)));
                        at += 2;
                    }
                }
                case '*' -> add(new Word("*", 1));
                case '\n', '\r' -> add(new Word("par", 1));
                case '~' -> character(' ');
                case '_' -> character('-');
                case '\\', '{', '}' -> character(symbol);
                default -> {}
            }
        }

        private void character(char character) {
            if (toSkip > 0) {
                toSkip--;
            } else {
                text.append(character);
            }
        }

        private void add(Item item) {
            endText();
            budget.keep(1);
            open.items().add(item);
        }

        private void endText() {
            if (!text.isEmpty()) {
                budget.keep(1);
                open.items().add(new Text(text.toString()));
                text.setLength(0);
            }
        }

        private static char decode(int code) {
            return code < 0x80 ? (char) code : new String(new byte[] {(byte) code}, Encodings.WINDOWS).charAt(0);
        }
    }
}
