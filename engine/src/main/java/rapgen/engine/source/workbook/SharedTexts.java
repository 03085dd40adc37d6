package rapgen.engine.source.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rapgen.engine.environment.RunContext.Resources;

/** The texts that an Excel workbook's cells refer to by number. They are the one thing that has to be held whole. */
final class SharedTexts {
    private static final int BYTES_AROUND_EACH = 16;

    private final List<byte[]> texts = new ArrayList<>();
    private final Resources resources;
    private long bytes;

    SharedTexts(Resources resources) {
        this.resources = resources;
    }

    void add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        bytes += encoded.length + BYTES_AROUND_EACH;
        WorkbookLimit.checkMemory(bytes, resources, "shared texts");
        texts.add(encoded);
    }

    SheetValue get(int index) throws IOException {
        if (index < 0 || index >= texts.size()) {
            throw new IOException("a cell refers to a text that is not there");
        }
        return new SheetValue.Text(new String(texts.get(index), UTF_8));
    }
}
