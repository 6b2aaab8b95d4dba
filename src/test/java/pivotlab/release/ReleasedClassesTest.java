package pivotlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import pivotlab.math.Rational;
import pivotlab.testing.Folder;

/** Code written against the last release still works. {@code -DstoreClasses=true} lists a new release. */
class ReleasedClassesTest {
    private static final Folder PROJECT = new Folder(Path.of("").toAbsolutePath());
    private static final String STORED = "src/test/resources/release/classes.txt";
    private static final String HEADING = """
            # The public classes of the last release. Rewrite this only when making a release:
            # mvn test -Dtest=ReleasedClassesTest -DstoreClasses=true
            """;

    @Test
    void releasedClassesStillWorkAndNewOnesAreInternal() throws ClassNotFoundException, URISyntaxException {
        Path compiled = Path.of(Rational.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        PublicClasses present = PublicClasses.in(compiled, Rational.class.getClassLoader());
        if (Boolean.getBoolean("storeClasses")) {
            PROJECT.write(STORED, HEADING + present.withoutInternal().promised().text());
        }
        Listing released = Listing.parse(PROJECT.read(STORED));
        assertThat(released.classes().keySet()).contains(Rational.class.getName());
        List<String> faults = Compatibility.faults(released, present);
        assertThat(faults)
                .withFailMessage(
                        "A released class that has lost its job belongs in src/compat/java.%n%s",
                        String.join("\n", faults))
                .isEmpty();
    }
}
