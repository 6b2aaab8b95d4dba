package pivotlab.messages;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The usual text of each id. A bundle is read when one of its texts is first needed. */
public final class Bundles {
    private static final Map<String, Map<String, String>> READ = new ConcurrentHashMap<>();

    private Bundles() {}

    public static Optional<String> find(String id) {
        String name = id.substring(0, Math.max(0, id.indexOf('.')));
        return Optional.ofNullable(bundle(name).get(id));
    }

    static String textOf(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException("there is no message " + id));
    }

    /** The texts whose ids start with this word; none if there is no such bundle. */
    public static Map<String, String> bundle(String name) {
        return READ.computeIfAbsent(name, Bundles::read);
    }

    private static Map<String, String> read(String name) {
        try (InputStream bytes = Bundles.class.getResourceAsStream(name + ".properties")) {
            Properties properties = new Properties();
            if (bytes != null) {
                properties.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            }
            Map<String, String> texts = new HashMap<>();
            for (String id : properties.stringPropertyNames()) {
                texts.put(id, properties.getProperty(id));
            }
            return Collections.unmodifiableMap(texts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
