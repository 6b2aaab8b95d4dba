package pivotlab.lp;

import org.jspecify.annotations.Nullable;

/** An exchange of two variables, each given by its column. */
public record Pivot(int entering, int leaving) {
    /** The exchange that undoes this one. */
    public Pivot reversed() {
        int wasBasic = leaving;
        int wasNonbasic = entering;
        return new Pivot(wasBasic, wasNonbasic);
    }

    // Written out, since the generated ones are slow to link at each start.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Pivot other && entering == other.entering && leaving == other.leaving;
    }

    @Override
    public int hashCode() {
        return 31 * entering + leaving;
    }
}
