package pivotlab.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * A problem's lines, parted into its written answer and the rest. The answer is kept as it was typed.
 *
 * @param line where the answer starts, or 0 if there is none
 */
public record WrittenLines(int line, String text, List<Line> others) {
    private static final Pattern START =
            Pattern.compile("(?i)\\W*+(?:answer|proof|explanation)\\W{0,2}?\\s*+[:：](?:\\*\\*)?\\s*+(.*)");
    private static final Pattern KEYED = Pattern.compile("\\W*+(\\w++)\\s*+:\\s*+(.*)");
    private static final Pattern COMMENT = Pattern.compile("\\s*+[#＃].*");

    /** The blank sheet has no comment below {@code answer:} but the rule above the next problem. */
    private static final Pattern RULE = Pattern.compile("[#\\s]*+[-=_]*+\\s*+");

    private static final int FINGERPRINT_BYTES = 3;

    /** With no other keys, everything is the answer. Otherwise it runs from {@code answer:} to a key not yet used. */
    public static WrittenLines of(List<Line> lines, List<Key> keys) {
        Set<String> unused = keys.stream()
                .map(key -> key.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
        List<Line> others = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int first = 0;
        int previous = 0;
        boolean inAnswer = keys.isEmpty();
        int opening = opening(lines);
        for (Line line : lines) {
            Matcher keyed = KEYED.matcher(line.text());
            boolean isKey = keyed.matches() && unused.remove(keyed.group(1).toLowerCase(Locale.ROOT));
            Matcher start = START.matcher(line.typed());
            boolean starts = start.matches();
            inAnswer = starts || (inAnswer && !isKey);
            String words = starts && text.isEmpty() ? start.group(1) : line.typed();
            boolean ownComment = line.number() > opening
                    && COMMENT.matcher(line.typed()).matches()
                    && !RULE.matcher(line.typed()).matches();
            if (!inAnswer || (line.text().isEmpty() && !ownComment)) {
                others.add(line);
            } else if (!words.isBlank()) {
                text.append(first == 0 ? "" : line.number() > previous + 1 ? "\n\n" : "\n")
                        .append(words.stripTrailing());
                first = first == 0 ? line.number() : first;
                previous = line.number();
            } else {
                others.add(line.withText(""));
            }
        }
        return new WrittenLines(
                first,
                text.toString().replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", " ").stripIndent(),
                others);
    }

    /** The line below which a {@code #} is the student's own: that of {@code answer:}, or else of the first words. */
    private static int opening(List<Line> lines) {
        List<Line> written =
                lines.stream().filter(line -> !line.text().isEmpty()).toList();
        return written.stream()
                .filter(line -> START.matcher(line.typed()).matches())
                .findFirst()
                .or(() -> written.stream().findFirst())
                .map(Line::number)
                .orElse(Integer.MAX_VALUE);
    }

    public boolean isBlank() {
        return line == 0;
    }

    /** Changes with the words but not with their layout. A letter comes first, so no spreadsheet sees a number. */
    public String fingerprint() {
        CRC32 checksum = new CRC32();
        checksum.update(text.replaceAll("\\s+", "").getBytes(StandardCharsets.UTF_8));
        return "k" + HexFormat.of().toHexDigits(checksum.getValue(), 2 * FINGERPRINT_BYTES);
    }
}
