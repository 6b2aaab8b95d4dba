/** Long work: sharing it among the cores, showing how far it has come, and not doing it twice. */
package pivotlab.work;
