/** Linear programs, tableaux, legal pivots, and the exact solver with its certificates. */
package pivotlab.lp;
