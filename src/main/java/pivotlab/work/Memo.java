package pivotlab.work;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers recent results of a pure function, in bounded memory. Threads share it without a lock: a result that one
 * of them misses is only worked out again.
 */
public final class Memo<K, V> {
    /** Its fields are final, so no thread can see half of one. */
    private record Result<K, V>(int hash, K key, V value) {}

    private final Function<K, V> function;
    private final @Nullable Result<K, V>[] slots;

    @SuppressWarnings("unchecked") // Java cannot make an array of a generic type.
    public Memo(int size, Function<K, V> function) {
        this.function = function;
        slots = (Result<K, V>[]) new Result<?, ?>[size];
    }

    public V get(K key) {
        int hash = key.hashCode();
        int slot = (hash & Integer.MAX_VALUE) % slots.length;
        Result<K, V> known = slots[slot];
        if (known != null && known.hash() == hash && known.key().equals(key)) {
            return known.value();
        }
        V value = function.apply(key);
        slots[slot] = new Result<>(hash, key, value);
        return value;
    }
}
