package pivotlab.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import pivotlab.syntax.InputException;

/** Sets several documents in one run of TeX, and cuts the PDF into one for each. */
final class SharedRun {
    private static final Pattern NEXT_PAGE = Pattern.compile("(?m)^pivotlab-next-page:(\\d{1,6})\\r?$");

    private SharedRun() {}

    /** Absent if the run fails in any way, since a run for each document then says which is at fault, and where. */
    static Optional<List<byte[]>> compile(List<LatexDocument> documents, Path blamed, TexEngine engine) {
        try {
            byte[] source = joined(documents).getBytes(StandardCharsets.UTF_8);
            return cut(engine.compile(blamed, out -> out.write(source)), documents);
        } catch (InputException | IOException | LinkageError e) {
            // PDFBox cannot be linked on a Java that has been stripped of its desktop module.
            return Optional.empty();
        }
    }

    /** They all have the first one's preamble. */
    private static String joined(List<LatexDocument> documents) {
        StringBuilder text = new StringBuilder(documents.get(0).preamble()).append(LatexDocument.BEGIN);
        for (LatexDocument document : documents) {
            text.append("\\begingroup\\setcounter{page}{1}\n")
                    .append(document.body())
                    .append("\\clearpage\\typeout{pivotlab-next-page:\\arabic{page}}\\endgroup\n");
        }
        return text.append(LatexDocument.END).toString();
    }

    private static Optional<List<byte[]>> cut(TexEngine.Compiled compiled, List<LatexDocument> documents)
            throws IOException {
        int[] lengths = NEXT_PAGE
                .matcher(compiled.transcript())
                .results()
                .mapToInt(page -> Integer.parseInt(page.group(1)) - 1)
                .toArray();
        try (PDDocument whole = Loader.loadPDF(compiled.pdf())) {
            if (lengths.length != documents.size() || IntStream.of(lengths).sum() != whole.getNumberOfPages()) {
                return Optional.empty();
            }
            List<PDPage> pages = new ArrayList<>();
            whole.getPages().forEach(pages::add);
            List<byte[]> pdfs = new ArrayList<>();
            int start = 0;
            for (int length : lengths) {
                long id = documents.get(pdfs.size()).body().hashCode();
                pdfs.add(bound(pages.subList(start, start + length), whole.getVersion(), id));
                start += length;
            }
            return Optional.of(pdfs);
        }
    }

    /** The file holds only what these pages refer to, and so nothing of another student's. */
    private static byte[] bound(List<PDPage> pages, float version, long id) throws IOException {
        try (PDDocument part = new PDDocument()) {
            part.setVersion(version);
            // Otherwise the clock gives it one.
            part.setDocumentId(id);
            pages.forEach(part::addPage);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            part.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }
}
