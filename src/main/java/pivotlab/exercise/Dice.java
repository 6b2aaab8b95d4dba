package pivotlab.exercise;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.random.MersenneTwister;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;

/** A stream of random choices that depends on its seed words alone, and not on the machine or the JDK. */
public final class Dice {
    private final MersenneTwister random;
    private final int lot;

    private Dice(int[] seed) {
        random = new MersenneTwister(seed);
        lot = random.nextInt(Integer.MAX_VALUE);
    }

    public static Dice seededBy(String... words) {
        int[] seed = new int[8];
        ByteBuffer.wrap(digest(words)).asIntBuffer().get(seed);
        return new Dice(seed);
    }

    /** SHA-256 of the words, each after its length so that no two lists run together alike. */
    public static byte[] digest(String... words) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            StringBuilder text = new StringBuilder();
            for (String word : words) {
                text.append(word.length()).append(':').append(word);
            }
            return digest.digest(text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** A choice from 0 that stays the same from attempt to attempt, so that rejections cannot bias it. */
    public int lot(int choices) {
        return lot % choices;
    }

    public int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    public int in(Range range) {
        return between(range.low(), range.high());
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public Vector vector(int size, Range range) {
        Rational[] entries = new Rational[size];
        for (int i = 0; i < size; i++) {
            entries[i] = Rational.of(in(range));
        }
        return Vector.of(entries);
    }

    public Matrix matrix(int height, int width, Range range) {
        return Matrix.of(height, i -> vector(width, range));
    }

    /** Different numbers from 0 to {@code size - 1}, in random order. */
    public List<Integer> distinct(int count, int size) {
        Set<Integer> chosen = new LinkedHashSet<>();
        while (chosen.size() < Math.min(count, size)) {
            chosen.add(random.nextInt(size));
        }
        return List.copyOf(chosen);
    }
}
