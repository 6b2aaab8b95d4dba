/** Convex combinations: Carathéodory, separation, extreme points and Gauss-Lucas. */
package pivotlab.exercise.convexity;
