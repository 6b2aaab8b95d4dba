package pivotlab.grading;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The names and numbers of an answer, each as a hash. Signs, zeros and the third decimal place go, since styles differ
 * there.
 */
final class Wordprint {
    private static final int[] RUN_LENGTHS = {2, 4, 8, 16};
    private static final int MOST_DIGITS = 12;
    private static final int LONGEST_SUBSCRIPT = 3;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** What is told of each stretch of an answer. */
    interface RunVisitor {
        void visit(long hash, int length);
    }

    /** A number is even here and a name is odd. */
    private final int[] words;

    /** Where each entry ends among the words. */
    private final int[] ends;

    private Wordprint(int[] words, int[] ends) {
        this.words = words;
        this.ends = ends;
    }

    static Wordprint of(List<String> entries) {
        IntStream.Builder words = IntStream.builder();
        int[] ends = new int[entries.size()];
        int count = 0;
        for (int i = 0; i < ends.length; i++) {
            count += new Scanner(entries.get(i).toLowerCase(Locale.ROOT).replace("_", ""), words).scan();
            ends[i] = count;
        }
        return new Wordprint(words.build().toArray(), ends);
    }

    int size() {
        return words.length;
    }

    long hash() {
        return hash(words, 0, words.length);
    }

    Set<Long> entryHashes() {
        Set<Long> hashes = new HashSet<>();
        forEachEntry((hash, length) -> hashes.add(hash));
        return hashes;
    }

    /** Each entry, and each stretch of the whole answer: with names, and without, since variables can be renamed. */
    void forEachRun(RunVisitor visitor) {
        forEachEntry(visitor);
        forEachStretch(words, visitor);
        forEachStretch(Arrays.stream(words).filter(word -> word % 2 == 0).toArray(), visitor);
    }

    private void forEachEntry(RunVisitor visitor) {
        int start = 0;
        for (int end : ends) {
            visitor.visit(hash(words, start, end), end - start);
            start = end;
        }
    }

    private static void forEachStretch(int[] words, RunVisitor visitor) {
        visitor.visit(hash(words, 0, words.length), words.length);
        for (int start = 0; start < words.length; start++) {
            long hash = 0;
            int end = start;
            for (int length : RUN_LENGTHS) {
                if (start + length > words.length) {
                    break;
                }
                while (end < start + length) {
                    hash = extended(hash, words[end++]);
                }
                visitor.visit(hash, length);
            }
        }
    }

    private static long hash(int[] words, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = extended(hash, words[i]);
        }
        return hash;
    }

    private static long extended(long hash, int word) {
        return (hash + (hash >>> Integer.SIZE) + word) * MIXER;
    }

    /** Finds the words of one entry: numbers, and single letters with or without a subscript. */
    private static final class Scanner {
        private final String text;
        private final IntStream.Builder words;
        private int position;
        private int count;

        Scanner(String text, IntStream.Builder words) {
            this.text = text;
            this.words = words;
        }

        int scan() {
            while (position < text.length()) {
                if (isLetter(position)) {
                    name();
                } else if (isDigit(position)) {
                    number();
                } else {
                    position++;
                }
            }
            return count;
        }

        private void name() {
            int start = position;
            while (isLetter(position)) {
                position++;
            }
            boolean single = position == start + 1;
            skipDigits();
            if (single) {
                add(2
                                * text.substring(start, Math.min(position, start + 1 + LONGEST_SUBSCRIPT))
                                        .hashCode()
                        + 1);
            }
        }

        private void number() {
            long hundredths = 100 * whole();
            if (isAt(position, '.') && isDigit(position + 1)) {
                hundredths += 10L * digit(position + 1) + (isDigit(position + 2) ? digit(position + 2) : 0);
                position++;
                skipDigits();
            }
            int slash = isAt(position, ' ') ? position + 1 : position;
            int below = isAt(slash + 1, ' ') ? slash + 2 : slash + 1;
            if (isAt(slash, '/') && isDigit(below) && digit(below) > 0) {
                position = below;
                hundredths /= whole();
            }
            if (hundredths != 0) {
                add(2 * Long.hashCode(hundredths));
            }
        }

        private long whole() {
            long value = 0;
            for (int digits = 0; digits < MOST_DIGITS && isDigit(position); digits++) {
                value = 10 * value + digit(position++);
            }
            skipDigits();
            return value;
        }

        private void skipDigits() {
            while (isDigit(position)) {
                position++;
            }
        }

        private void add(int word) {
            words.add(word);
            count++;
        }

        private int digit(int index) {
            return text.charAt(index) - '0';
        }

        private boolean isAt(int index, char character) {
            return index < text.length() && text.charAt(index) == character;
        }

        private boolean isDigit(int index) {
            return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
        }

        private boolean isLetter(int index) {
            return index < text.length() && text.charAt(index) >= 'a' && text.charAt(index) <= 'z';
        }
    }
}
