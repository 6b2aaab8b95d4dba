package pivotlab.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers recent results of a pure function, in bounded memory. Threads share it without a lock: a result that one
 * of them misses is only worked out again.
 */
public final class Memo<K, V> {
    /** Its fields are final, so no thread can see half of one. */
    private record Result<K, V>(K key, V value) {}

    private final Function<K, V> function;
    private final ArrayList<@Nullable Result<K, V>> slots;

    public Memo(int size, Function<K, V> function) {
        this.function = function;
        slots = new ArrayList<>(Collections.nCopies(size, null));
    }

    public V get(K key) {
        int slot = (key.hashCode() & Integer.MAX_VALUE) % slots.size();
        Result<K, V> known = slots.get(slot);
        if (known != null && known.key().equals(key)) {
            return known.value();
        }
        V value = function.apply(key);
        slots.set(slot, new Result<>(key, value));
        return value;
    }
}
