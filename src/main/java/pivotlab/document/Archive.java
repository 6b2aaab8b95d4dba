package pivotlab.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import pivotlab.syntax.Limits;

/**
 * The parts of a packed document. Only those that are asked for are unpacked, so pictures cost nothing. The JDK cannot
 * do this for a zip that is held in memory.
 */
final class Archive {
    /** One part's reference to another. The type is the last word of its address, such as "styles". */
    record Link(String type, String part) {}

    private record Entry(boolean deflated, int header, int length) {}

    private static final int DIRECTORY_END = 0x06054b50;
    private static final int DIRECTORY_ENTRY = 0x02014b50;

    private final ByteBuffer zip;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Budget budget = new Budget();
    private int allowance = Limits.FILE_BYTES;

    private Archive(byte[] bytes) {
        zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Archive of(byte[] bytes) {
        Archive archive = new Archive(bytes);
        try {
            archive.readDirectory();
        } catch (IndexOutOfBoundsException e) {
            throw Budget.damaged();
        }
        return archive;
    }

    private void readDirectory() {
        int end = zip.limit() - 22;
        if (end < 8) {
            return;
        }
        while (zip.getInt(end) != DIRECTORY_END) {
            end--;
        }
        int at = zip.getInt(end + 16);
        while (zip.getInt(at) == DIRECTORY_ENTRY) {
            budget.keep(10);
            String name = new String(zip.array(), at + 46, zip.getChar(at + 28), StandardCharsets.UTF_8);
            entries.putIfAbsent(
                    name.replace('\\', '/'),
                    new Entry(zip.getChar(at + 10) != 0, zip.getInt(at + 42), zip.getInt(at + 20)));
            at += 46 + zip.getChar(at + 28) + zip.getChar(at + 30) + zip.getChar(at + 32);
        }
    }

    Budget budget() {
        return budget;
    }

    boolean has(String part) {
        return entries.containsKey(part);
    }

    /** A part's root element, or {@link Xml#NONE} if there is no such part. */
    Xml xml(String part) {
        Entry entry = entries.get(part);
        return entry == null ? Xml.NONE : Xml.parse(unpack(entry), budget);
    }

    private byte[] unpack(Entry entry) {
        Inflater inflater = new Inflater(true);
        try {
            int start = entry.header() + 30 + zip.getChar(entry.header() + 26) + zip.getChar(entry.header() + 28);
            // A length of -1 is given elsewhere, for Zip64, and a deflated part shows its own end.
            InputStream packed =
                    new ByteArrayInputStream(zip.array(), start, entry.length() < 0 ? zip.limit() : entry.length());
            byte[] content =
                    (entry.deflated() ? new InflaterInputStream(packed, inflater) : packed).readNBytes(allowance + 1);
            allowance -= content.length;
            if (allowance < 0) {
                throw Budget.tooLargeUnpacked();
            }
            return content;
        } catch (IOException | IndexOutOfBoundsException e) {
            throw Budget.damaged();
        } finally {
            inflater.end();
        }
    }

    /** What a part of an Office file refers to, by id. The empty name is the file as a whole. */
    Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        for (Xml link : xml(folder + "_rels/" + part.substring(folder.length()) + ".rels")
                .all("Relationship")) {
            String type = link.attribute("Type");
            links.put(
                    link.attribute("Id"),
                    new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, link.attribute("Target"))));
        }
        return links;
    }

    static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }
}
