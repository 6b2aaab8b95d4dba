package pivotlab.exercise;

/** Draws candidates for one spec. The caller tries again after a rejection, and keeps count of the reasons. */
public interface Generator {
    Draw draw(Dice dice);

    /** How many rejections in a row show that the spec cannot be met. Keep their cost to a few seconds. */
    default int patience() {
        return 200_000;
    }
}
