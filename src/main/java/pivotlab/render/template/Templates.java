package pivotlab.render.template;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.ConditionalTemplateConfigurationFactory;
import freemarker.cache.OrMatcher;
import freemarker.cache.PathGlobMatcher;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core.TemplateConfiguration;
import freemarker.template.Configuration;
import freemarker.template.MalformedTemplateNameException;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateNotFoundException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pivotlab.messages.Language;
import pivotlab.render.Output;
import pivotlab.render.typeset.Markup;
import pivotlab.render.typeset.TidyWriter;
import pivotlab.render.typeset.Typesetter;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Node;

/** Runs the templates. A file in the course's own folder overrides the one built in. */
public final class Templates {
    private static final String BUILT_IN = "/pivotlab/templates";

    private final Optional<Path> overrides;
    private final Language language;
    private final Map<Output, Configuration> configurations = new ConcurrentHashMap<>();

    public Templates(Optional<Path> overrides) {
        this(overrides, Language.USUAL);
    }

    public Templates(Optional<Path> overrides, Language language) {
        this.overrides = overrides;
        this.language = language;
    }

    /** The components of the model are the page's variables. */
    public String render(Output output, String page, Record model) {
        return new String(bytes(output, page, model), StandardCharsets.UTF_8);
    }

    public byte[] bytes(Output output, String page, Record model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(output, page, model, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public void write(Output output, String page, Record model, OutputStream file) throws IOException {
        try (Writer tidy = new TidyWriter(file)) {
            process(output, page, model, tidy);
        }
    }

    /** Whether the course has a version of a template that differs from the built-in one. */
    public boolean isChanged(String name) {
        Optional<Path> own = ownFile(name);
        if (own.isEmpty()) {
            return false;
        }
        try (InputStream builtIn = Templates.class.getResourceAsStream(BUILT_IN + "/" + name)) {
            return builtIn == null || !Arrays.equals(builtIn.readAllBytes(), Files.readAllBytes(own.get()));
        } catch (IOException e) {
            throw InputException.of(own.get(), e);
        }
    }

    private Optional<Path> ownFile(String name) {
        return overrides.map(folder -> folder.resolve(name)).filter(Files::isRegularFile);
    }

    private void process(Output output, String page, Record model, Writer out) throws IOException {
        String name = Node.spelling(output) + "/" + page + ".ftl";
        try {
            configurations
                    .computeIfAbsent(output, this::configure)
                    .getTemplate(name)
                    .process(model, out);
        } catch (ParseException e) {
            throw fault(e.getTemplateName(), e.getLineNumber(), e.getEditorMessage());
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException cause) {
                throw fault(cause.getTemplateName(), cause.getLineNumber(), cause.getEditorMessage());
            }
            throw fault(
                    Objects.toString(e.getTemplateSourceName(), name),
                    Objects.requireNonNullElse(e.getLineNumber(), 0),
                    e.getMessageWithoutStackTop());
        } catch (TemplateNotFoundException | MalformedTemplateNameException e) {
            throw fault(name, 0, String.valueOf(e.getMessage()));
        }
    }

    private InputException fault(String template, int line, String message) {
        String cause =
                message.replaceFirst("(?s)\\s*(?:----|\\[in template).*", "").replaceAll("\\s+", " ");
        String file = overrides
                .map(folder -> folder.resolve(template))
                .filter(Files::exists)
                .map(Path::toString)
                .orElse("templates/" + template);
        return new InputException(
                file, line, cause + "\nMend the template, or delete your copy to use the built-in one.");
    }

    private Configuration configure(Output output) {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setTemplateLoader(new Loader());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setTagSyntax(Configuration.SQUARE_BRACKET_TAG_SYNTAX);
        configuration.setInterpolationSyntax(Configuration.SQUARE_BRACKET_INTERPOLATION_SYNTAX);
        configuration.setRecognizeStandardFileExtensions(false);
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setCustomNumberFormats(Map.of("plain", new PlainNumbers()));
        configuration.setNumberFormat("@plain");
        configuration.setObjectWrapper(new RecordWrapper());
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setOutputFormat(output.format());
        TemplateConfiguration wording = new TemplateConfiguration();
        wording.setOutputFormat(Markup.WORDING);
        configuration.setTemplateConfigurations(new ConditionalTemplateConfigurationFactory(
                new OrMatcher(new PathGlobMatcher("types/*"), new PathGlobMatcher("common/*")), wording));
        configuration.setSharedVariable("set", new Typesetter(output));
        configuration.addAutoImport("doc", Node.spelling(output) + "/macros.ftl");
        return configuration;
    }

    /** Reads an override with the same care for encodings as any other file of the course. */
    private final class Loader extends ClassTemplateLoader {
        Loader() {
            super(Templates.class, BUILT_IN);
        }

        @Override
        public @Nullable Object findTemplateSource(String name) throws IOException {
            Optional<Path> own = ownFile(name);
            // A copy that the course has not changed is respelled like the built-in one.
            boolean isOwn = own.isPresent() && (!language.american() || isChanged(name));
            return isOwn ? own.orElseThrow() : super.findTemplateSource(name);
        }

        @Override
        public long getLastModified(Object source) {
            return -1;
        }

        /** The course's own words keep their spelling. */
        @Override
        public Reader getReader(Object source, String encoding) throws IOException {
            if (source instanceof Path path) {
                return new StringReader(Encodings.read(path, Limits.TEXT_BYTES));
            }
            if (!language.american()) {
                return super.getReader(source, encoding);
            }
            StringWriter builtIn = new StringWriter();
            try (Reader reader = super.getReader(source, encoding)) {
                reader.transferTo(builtIn);
            }
            return new StringReader(TemplateSpelling.of(builtIn.toString(), language));
        }

        @Override
        public void closeTemplateSource(Object source) throws IOException {
            if (!(source instanceof Path)) {
                super.closeTemplateSource(source);
            }
        }
    }
}
