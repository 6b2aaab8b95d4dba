package pivotlab.course;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import pivotlab.syntax.InputException;

/** Lets one run at a time write to a course. The system releases the lock of a run that is killed. */
public final class CourseLock {
    private static final String NAME = ".pivotlab.lock";

    private CourseLock() {}

    /** Does some work once no other run is at work; {@code onWait} is called if there is one. */
    public static <T> T holding(Course course, Runnable onWait, Supplier<T> work) {
        Path path = course.resolve(NAME);
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                onWait.run();
                channel.lock();
            }
            return work.get();
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }
}
