package rapgen.engine.source.workbook;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import rapgen.engine.threads.Cancellation;

/**
 * Walks the XML of a workbook's part, element by element, within the {@link WorkbookLimit limits}. Elements go by their local
 * names, which are the same in Strict and Transitional workbooks.
 *
 * <pre>{@code for (int depth = xml.depth(); xml.child(depth); ) { ... } }</pre>
 */
final class XmlPart implements Closeable {
    private final InputStream in;
    private final XMLStreamReader reader;
    /** The parser keeps every name that it has met. */
    private final Set<String> names = new HashSet<>();

    private long lengthOfNames;
    private long bytes;
    private long bytesAtEvent;
    private int depth;
    /** 0 outside a row. A row is measured even where it is only passed over, so that a huge one is refused at once. */
    private int depthOfRow;

    private long bytesAtRow;

    /** Starts at the root element. A part that is {@code small} says nothing that grows with the data. */
    XmlPart(InputStream part, boolean small, Cancellation cancellation) throws IOException {
        this.in = new FilterInputStream(part) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                cancellation.check();
                WorkbookLimit.PIECE.check(bytes - bytesAtEvent);
                WorkbookLimit.ROW_XML.check(depthOfRow > 0 ? bytes - bytesAtRow : 0);
                WorkbookLimit.SMALL_PART.check(small ? bytes : 0);
                int read = super.read(buffer, offset, length);
                bytes += read;
                return read;
            }
        };
        try {
            InputFactoryImpl factory = new InputFactoryImpl();
            factory.setProperty(InputFactoryImpl.P_LAZY_PARSING, false);
            this.reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw unsound(e);
        }
        child(0);
    }

    int depth() {
        return depth;
    }

    String name() {
        return reader.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** Moves to the next child of the element at a depth, past whatever is left of the one before. */
    boolean child(int parent) throws IOException {
        while (depth >= parent) {
            if (next() == START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child that has a name. */
    boolean child(int parent, String name) throws IOException {
        while (child(parent)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next piece of text or element anywhere within the element at a depth. */
    boolean content(int parent) throws IOException {
        while (depth >= parent) {
            if (next() == START_ELEMENT || isText()) {
                return true;
            }
        }
        return false;
    }

    boolean isText() {
        int event = reader.getEventType();
        return event == CHARACTERS || event == CDATA || event == SPACE;
    }

    String piece() {
        return reader.getText();
    }

    /** All text within the element. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; content(own); ) {
            if (isText()) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                WorkbookLimit.ROW_TEXT.check(text.length());
            }
        }
        return text.toString();
    }

    /** Moves past the end of the element at a depth. */
    void leave(int element) throws IOException {
        while (depth >= element) {
            next();
        }
    }

    /** Reads to the part's end, where its checksum is tested. */
    void finish() throws IOException {
        leave(1);
        in.transferTo(OutputStream.nullOutputStream());
    }

    /** The first attribute of a local name; empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(attribute("", name), "");
    }

    /** The first attribute of a local name whose namespace has a word in it. */
    @Nullable
    String attribute(String namespace, String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)
                    && Objects.toString(reader.getAttributeNamespace(i), "").contains(namespace)) {
                return reader.getAttributeValue(i);
            }
        }
        return null;
    }

    boolean flag(String name) {
        return attribute(name).strip().matches("1|true");
    }

    int number(String name, int usual) {
        String value = attribute(name);
        return value.isEmpty() ? usual : Integer.parseInt(value.strip());
    }

    private int next() throws IOException {
        bytesAtEvent = bytes;
        try {
            int event = reader.next();
            switch (event) {
                case START_ELEMENT -> enter();
                case END_ELEMENT -> depthOfRow = --depth < depthOfRow ? 0 : depthOfRow;
                case PROCESSING_INSTRUCTION -> meet(reader.getPITarget());
                case DTD -> throw new IOException("its XML has a document type");
                case END_DOCUMENT -> throw new IOException("its XML ends too soon");
                default -> {}
            }
            return event;
        } catch (XMLStreamException e) {
            throw unsound(e);
        }
    }

    private void enter() {
        WorkbookLimit.DEPTH.check(++depth);
        if (depthOfRow == 0 && (is("row") || is("table-row"))) {
            depthOfRow = depth;
            bytesAtRow = bytes;
        }
        meet(reader.getPrefix(), reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            meet(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
        }
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            meet(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
        }
    }

    private void meet(@Nullable String prefix, String name) {
        meet(prefix == null || prefix.isEmpty() ? name : prefix + ':' + name);
    }

    private void meet(String name) {
        if (!names.contains(name)) {
            names.add(name);
            lengthOfNames += name.length() + Long.SIZE;
            WorkbookLimit.NAMES.check(lengthOfNames);
        }
    }

    private static IOException unsound(XMLStreamException e) {
        return e.getCause() instanceof IOException cause ? cause : new IOException("its XML is faulty", e);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
