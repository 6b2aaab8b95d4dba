package pivotlab.math;

import java.util.function.Supplier;

/**
 * A bound on the pivoting that a task may do. It counts arithmetic and not time, so that whether a student's answer
 * is marked does not depend on the machine. Outside {@link #within} there is no bound.
 */
public final class Effort {
    private static final ThreadLocal<Effort> CURRENT = new ThreadLocal<>();
    private static final int SMALL_BITS = 30;

    private long left;

    /** The task needed more than it was allowed. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private Effort(long allowed) {
        left = allowed;
    }

    /** Runs a task on this thread. The unit is one update of an entry that is a small number. */
    public static <T> T within(long allowed, Supplier<T> task) {
        CURRENT.set(new Effort(allowed));
        try {
            return task.get();
        } finally {
            CURRENT.remove();
        }
    }

    /** Charges for a pivot that changes so many rows by multiples of this one. */
    static void spend(int rows, Vector pivotRow) {
        Effort effort = CURRENT.get();
        if (effort == null) {
            return;
        }
        for (int j = 0; j < pivotRow.size(); j++) {
            int bits = pivotRow.get(j).bitLength();
            effort.left -= (long) rows * (bits <= SMALL_BITS ? 1 : bits + (long) bits * bits / 256);
        }
        if (effort.left < 0) {
            throw new Exhausted();
        }
    }
}
