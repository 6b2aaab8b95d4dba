package pivotlab.lp;

/** An exchange of two variables, each given by its column. */
public record Pivot(int entering, int leaving) {
    /** The exchange that undoes this one. */
    public Pivot reversed() {
        int wasBasic = leaving;
        int wasNonbasic = entering;
        return new Pivot(wasBasic, wasNonbasic);
    }
}
