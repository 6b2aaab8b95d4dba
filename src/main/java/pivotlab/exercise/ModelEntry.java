package pivotlab.exercise;

import pivotlab.syntax.Key;

/** One entry of a filled-in key. Its text may run over several lines. */
public record ModelEntry(String key, String text) {
    public static ModelEntry of(Key key, Object value) {
        return new ModelEntry(key.name(), value.toString());
    }

    /** As it would stand on a sheet. */
    public String typed() {
        return key + (text.contains("\n") ? ":\n" : ": ") + text;
    }
}
