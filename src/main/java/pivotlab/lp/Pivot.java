package pivotlab.lp;

/** An exchange of two variables, each given by its column. */
public record Pivot(int entering, int leaving) {}
