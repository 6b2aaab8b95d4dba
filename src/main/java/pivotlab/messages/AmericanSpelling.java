package pivotlab.messages;

import java.util.Map;

/** Respells Pivotlab's own British words. It knows only those that the messages and templates use. */
final class AmericanSpelling {
    /** Each is part of a word, without the first letter, which may be a capital. */
    private static final Map<String, String> PARTS = Map.ofEntries(
            Map.entry("olour", "olor"),
            Map.entry("eighbour", "eighbor"),
            Map.entry("avour", "avor"),
            Map.entry("aximis", "aximiz"),
            Map.entry("inimis", "inimiz"),
            Map.entry("ptimis", "ptimiz"),
            Map.entry("actoris", "actoriz"),
            Map.entry("ecognis", "ecogniz"),
            Map.entry("ormalis", "ormaliz"),
            Map.entry("ractis", "ractic"),
            Map.entry("abell", "abel"),
            Map.entry("odell", "odel"),
            Map.entry("ancelle", "ancele"),
            Map.entry("ancelli", "anceli"),
            Map.entry("entred", "entered"),
            Map.entry("entimetre", "entimeter"),
            Map.entry("udgement", "udgment"));

    private AmericanSpelling() {}

    /** What stands between backticks is a key or a command, and keeps its spelling. */
    static String of(String text) {
        StringBuilder respelled = new StringBuilder();
        boolean isQuoted = false;
        for (int at = 0; at <= text.length(); isQuoted = !isQuoted) {
            int tick = text.indexOf('`', at);
            int end = tick < 0 ? text.length() : tick + 1;
            respelled.append(isQuoted ? text.substring(at, end) : ofWords(text.substring(at, end)));
            at = tick < 0 ? end + 1 : end;
        }
        return respelled.toString();
    }

    private static String ofWords(String words) {
        String respelled = words;
        for (Map.Entry<String, String> part : PARTS.entrySet()) {
            respelled = respelled.replace(part.getKey(), part.getValue());
        }
        return respelled;
    }
}
