package pivotlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need. Without one the test skips, except in CI, where it fails. */
public final class Tools {
    private Tools() {}

    public static void require(String program) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, program).canExecute());
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as("%s is on PATH", program).isTrue();
        }
        Assumptions.assumeTrue(found, program + " is not on PATH");
    }
}
