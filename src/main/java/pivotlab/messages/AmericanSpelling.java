package pivotlab.messages;

import java.util.List;

/** Respells Pivotlab's own British words. It knows only those that the messages and templates use. */
final class AmericanSpelling {
    /** Each is the start of a word, without its first letter, which may be a capital. */
    private static final List<List<String>> STEMS = List.of(
            List.of("olour", "olor"),
            List.of("eighbour", "eighbor"),
            List.of("aximis", "aximiz"),
            List.of("inimis", "inimiz"));

    private AmericanSpelling() {}

    static String of(String text) {
        String respelled = text;
        for (List<String> stem : STEMS) {
            respelled = respelled.replace(stem.get(0), stem.get(1));
        }
        return respelled;
    }
}
