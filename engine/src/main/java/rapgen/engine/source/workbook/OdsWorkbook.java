package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rapgen.engine.archive.ZipArchive;
import rapgen.engine.context.Cancellation;

/** An OpenDocument spreadsheet. All its sheets stand in one part, which is read once to list them. */
final class OdsWorkbook implements Workbook {
    /** The depth of a sheet: in the spreadsheet, in the body, in the document. */
    static final int TABLE = 4;

    private final ZipArchive zip;
    private final Cancellation cancellation;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private long lengthOfNames;

    OdsWorkbook(ZipArchive zip, Cancellation cancellation) throws IOException {
        this.zip = zip;
        this.cancellation = cancellation;
        try (XmlPart xml = content()) {
            while (xml.child(1)) {
                if (xml.is("automatic-styles")) {
                    readStyles(xml);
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

    private void readStyles(XmlPart xml) throws IOException {
        for (int count = 1; xml.child(2); count++) {
            Limit.STYLES.check(count);
            String name = xml.attribute("name");
            if (xml.child(3, "table-properties") && xml.attribute("display").equals("false")) {
                hiddenStyles.add(counted(name));
            }
        }
    }

    private void listSheets(XmlPart xml) throws IOException {
        while (xml.child(TABLE - 1, "table")) {
            String name = counted(xml.attribute("name"));
            boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
            sheets.add(new Sheet(name, !hidden && new OdsRows(xml).next() != null));
            Limit.SHEETS.check(sheets.size());
        }
    }

    private String counted(String name) {
        lengthOfNames += name.length() + 1;
        Limit.NAMES.check(lengthOfNames);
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
        return new OdsRows(xml);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
