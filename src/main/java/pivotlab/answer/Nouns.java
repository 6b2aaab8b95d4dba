package pivotlab.answer;

import pivotlab.messages.Message;

/** What a message calls the things in a list. The reader knows them by their English names. */
final class Nouns {
    private Nouns() {}

    static Message of(String noun) {
        return switch (noun) {
            case "row" -> Message.of("reading.row");
            case "column" -> Message.of("reading.column");
            case "point" -> Message.of("reading.point");
            case "node" -> Message.of("reading.node");
            case "vertex" -> Message.of("reading.vertex");
            default -> throw new IllegalArgumentException("no message names a " + noun);
        };
    }
}
