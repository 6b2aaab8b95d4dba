package pivotlab.syntax;

/** The whole numbers from {@code low} to {@code high}, both included; a spec writes {@code 2..3}. */
public record Range(int low, int high) {
    public boolean contains(int value) {
        return low <= value && value <= high;
    }

    public int size() {
        return high - low + 1;
    }

    @Override
    public String toString() {
        return low == high ? Integer.toString(low) : low + ".." + high;
    }
}
