package pivotlab.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what would break code that was written against a release, and what would be released by accident. */
final class Compatibility {
    private static final List<String> NOT_TO_GAIN = List.of("abstract", "final", "sealed", "static");
    private static final List<String> NOT_TO_LOSE = List.of("public", "static", "varargs");

    private Compatibility() {}

    static List<String> faults(Listing released, PublicClasses present) {
        List<String> faults = new ArrayList<>();
        Listing offered = present.offered();
        released.classes().forEach((name, old) -> {
            Listing.Outline now = offered.classes().get(name);
            List<String> changes = now == null ? List.of("is gone, or no longer public") : changes(old, now);
            changes.forEach(change -> faults.add(name + ": " + change));
        });
        present.withoutInternal().types().stream()
                .map(Class::getName)
                .filter(name -> !released.classes().containsKey(name))
                .forEach(name ->
                        faults.add(name + ": is public but not released; hide it, or mark it @API(status = INTERNAL)"));
        return faults;
    }

    private static List<String> changes(Listing.Outline old, Listing.Outline now) {
        List<String> changes =
                new ArrayList<>(changes(old.modifiers(), now.modifiers()).toList());
        // How a method may be overridden matters only in a class that could be extended.
        boolean closed = old.modifiers().contains("final");
        old.parts().forEach((part, modifiers) -> {
            if (now.parts().containsKey(part)) {
                changes(modifiers, now.parts().get(part))
                        .filter(change ->
                                !(closed && part.startsWith("method ") && change.matches("became (?:final|abstract)")))
                        .forEach(change -> changes.add("`" + part + "` " + change));
            } else {
                changes.add("`" + part + "` is gone or changed");
            }
        });
        if (old.modifiers().contains("abstract")) {
            now.parts().forEach((part, modifiers) -> {
                if (modifiers.contains("abstract") && !old.parts().containsKey(part)) {
                    changes.add("`" + part + "` is new and abstract; give it a body");
                }
            });
        }
        return changes;
    }

    private static Stream<String> changes(Set<String> old, Set<String> now) {
        return Stream.concat(
                NOT_TO_GAIN.stream()
                        .filter(word -> now.contains(word) && !old.contains(word))
                        .map(word -> "became " + word),
                NOT_TO_LOSE.stream()
                        .filter(word -> old.contains(word) && !now.contains(word))
                        .map(word -> "is no longer " + word));
    }
}
