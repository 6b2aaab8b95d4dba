package pivotlab.exercise;

import java.util.Map;
import java.util.TreeMap;
import pivotlab.syntax.Section;

/** Which answer a spec's draws have to a question of yes or no. With {@code either}, a fair coin decides. */
public enum Wanted {
    EITHER,
    YES,
    NO;

    /** Reads {@code either}, which is the default, or a yes or no in any spelling. */
    public static Wanted read(Section random, String key) {
        return random.find(key)
                .map(field -> field.choice(
                        new TreeMap<>(Map.of("either", EITHER, "yes", YES, "true", YES, "no", NO, "false", NO))))
                .orElse(EITHER);
    }

    /** One student's answer, which stays the same from attempt to attempt. */
    public boolean isYes(Dice dice) {
        return this == EITHER ? dice.lot(2) == 0 : this == YES;
    }
}
