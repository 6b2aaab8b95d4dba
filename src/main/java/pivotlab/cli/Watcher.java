package pivotlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;

/** Waits for files to be saved. It polls, which works on network drives and with editors that save by renaming. */
final class Watcher {
    private static final long PAUSE_MILLISECONDS = 150;

    private record Stamp(FileTime saved, long size) {}

    private final List<Path> files;
    private List<Optional<Stamp>> seen;

    Watcher(List<Path> files) {
        this.files = files;
        seen = stamps();
    }

    /** Returns once a change has come to rest, so that half a save is not checked; false if interrupted. */
    boolean awaitSave() {
        List<Optional<Stamp>> before;
        List<Optional<Stamp>> now = seen;
        do {
            try {
                Thread.sleep(PAUSE_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
            before = now;
            now = stamps();
        } while (now.equals(seen) || !now.equals(before));
        seen = now;
        return true;
    }

    private List<Optional<Stamp>> stamps() {
        return files.stream().map(Watcher::stamp).toList();
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
