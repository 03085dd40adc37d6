package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rapgen.engine.archive.ZipArchive;
import rapgen.engine.threads.Cancellation;

/** An OpenDocument spreadsheet. All its sheets stand in one part, which is read once to list them. */
final class OdsWorkbook implements Workbook {
    /** The depth of a sheet: in the spreadsheet, in the body, in the document. */
    static final int TABLE = 4;

    private static final String NAMED_STYLES = "styles.xml";

    private final ZipArchive zip;
    private final Cancellation cancellation;
    private final List<Sheet> sheets = new ArrayList<>();
    private final OdsStyles styles = new OdsStyles();
    private long lengthOfNames;

    OdsWorkbook(ZipArchive zip, Cancellation cancellation) throws IOException {
        this.zip = zip;
        this.cancellation = cancellation;
        if (zip.has(NAMED_STYLES)) {
            readNamedStyles();
        }
        try (XmlPart xml = content()) {
            while (xml.child(1)) {
                if (xml.is("automatic-styles")) {
                    styles.read(xml);
                } else if (xml.is("body") && xml.child(2, "spreadsheet")) {
                    listSheets(xml);
                }
            }
            xml.finish();
        }
    }

    private XmlPart content() throws IOException {
        return new XmlPart(zip.open("content.xml"), false, cancellation);
    }

    private void readNamedStyles() throws IOException {
        try (XmlPart xml = new XmlPart(zip.open(NAMED_STYLES), true, cancellation)) {
            while (xml.child(1, "styles")) {
                styles.read(xml);
            }
            xml.finish();
        }
    }

    private void listSheets(XmlPart xml) throws IOException {
        while (xml.child(TABLE - 1, "table")) {
            String name = counted(xml.attribute("name"));
            boolean hidden = styles.hides(xml.attribute("style-name"));
            sheets.add(new Sheet(name, !hidden && new OdsRows(xml, styles, cancellation).next() != null));
            WorkbookLimit.SHEETS.check(sheets.size());
        }
    }

    private String counted(String name) {
        lengthOfNames += name.length() + 1;
        WorkbookLimit.NAMES.check(lengthOfNames);
        return name;
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Rows rows(int sheet) throws IOException {
        XmlPart xml = content();
        xml.child(1, "body");
        xml.child(2, "spreadsheet");
        for (int passed = 0; passed <= sheet; passed++) {
            xml.child(TABLE - 1, "table");
        }
        return new OdsRows(xml, styles, cancellation);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
