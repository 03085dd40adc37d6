package rapgen.engine.source.workbook;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rapgen.engine.archive.ZipArchive;
import rapgen.engine.environment.RunContext;
import rapgen.engine.threads.Cancellation;

/** An Office Open XML workbook (ECMA-376), Strict or Transitional. Its parts are found by their relationships. */
final class XlsxWorkbook implements Workbook {
    private final ZipArchive zip;
    private final Cancellation cancellation;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final StyleFormats styles = new StyleFormats();
    private final SharedTexts texts;
    private boolean from1904;
    private boolean asksForCalculation;
    private long lengthOfNames;

    /** @param type the last word of its type, which is the same in Strict and Transitional */
    private record Relation(String type, String part) {}

    XlsxWorkbook(ZipArchive zip, RunContext context) throws IOException {
        this.zip = zip;
        this.cancellation = context.cancellation();
        this.texts = new SharedTexts(context.resources());
        String main = part(relations(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, Relation> relations = relations(main);
        readWorkbook(main, relations);
        // Some writers leave these two out of the relationships.
        String stylesPart = part(relations, "styles").orElse("xl/styles.xml");
        if (zip.has(stylesPart)) {
            readStyles(stylesPart);
        }
        String textsPart = part(relations, "sharedStrings").orElse("xl/sharedStrings.xml");
        if (zip.has(textsPart)) {
            readTexts(textsPart);
        }
    }

    private static Optional<String> part(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().equals(type))
                .map(Relation::part)
                .findFirst();
    }

    private Map<String, Relation> relations(String source) throws IOException {
        int name = source.lastIndexOf('/') + 1;
        String part = source.substring(0, name) + "_rels/" + source.substring(name) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (zip.has(part)) {
            try (XmlPart xml = xml(part, true)) {
                while (xml.child(1, "Relationship")) {
                    String type = xml.attribute("Type");
                    relations.put(
                            counted(xml.attribute("Id")),
                            new Relation(
                                    counted(type.substring(type.lastIndexOf('/') + 1)),
                                    resolve(source, counted(xml.attribute("Target")))));
                }
            }
        }
        return relations;
    }

    private String counted(String name) {
        lengthOfNames += name.length() + 1;
        WorkbookLimit.NAMES.check(lengthOfNames);
        return name;
    }

    private static String resolve(String source, String target) throws IOException {
        try {
            return new URI(null, null, "/" + source, null)
                    .resolve(new URI(null, null, target.replace('\\', '/').replace(":", "_"), null))
                    .getPath()
                    .replaceFirst("^/", "");
        } catch (URISyntaxException e) {
            throw new IOException("a part has a faulty name", e);
        }
    }

    private void readWorkbook(String part, Map<String, Relation> relations) throws IOException {
        try (XmlPart xml = xml(part, true)) {
            while (xml.child(1)) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 = xml.flag("date1904");
                    case "calcPr" -> asksForCalculation = xml.flag("fullCalcOnLoad") || xml.flag("forceFullCalc");
                    case "sheets" -> readSheets(xml, relations);
                    default -> {}
                }
            }
            xml.finish();
        }
    }

    /** A sheet that is one chart has no cells, and is left out. */
    private void readSheets(XmlPart xml, Map<String, Relation> relations) throws IOException {
        while (xml.child(2, "sheet")) {
            Relation relation = relations.get(xml.attribute("id"));
            if (relation != null && relation.type().equals("worksheet")) {
                sheets.add(new Sheet(
                        counted(XlsxText.unescaped(xml.attribute("name"))),
                        !xml.attribute("state").matches("hidden|veryHidden")));
                sheetParts.add(relation.part());
                WorkbookLimit.SHEETS.check(sheets.size());
            }
        }
    }

    private void readStyles(String part) throws IOException {
        try (XmlPart xml = xml(part, true)) {
            while (xml.child(1)) {
                String list = xml.name();
                for (int count = 1; xml.child(2); count++) {
                    WorkbookLimit.STYLES.check(count);
                    if (list.equals("numFmts")) {
                        styles.addFormat(xml.number("numFmtId", 0), XlsxText.unescaped(xml.attribute("formatCode")));
                    } else if (list.equals("cellXfs")) {
                        styles.addStyle(xml.number("numFmtId", 0));
                    }
                }
            }
            xml.finish();
        }
    }

    private void readTexts(String part) throws IOException {
        try (XmlPart xml = xml(part, false)) {
            while (xml.child(1, "si")) {
                texts.add(XlsxText.rich(xml));
            }
            xml.finish();
        }
    }

    private XmlPart xml(String part, boolean small) throws IOException {
        return new XmlPart(zip.open(part), small, cancellation);
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Rows rows(int sheet) throws IOException {
        String part = sheetParts.get(sheet);
        MergeList merges = XlsxMerges.of(zip, part, cancellation);
        return new XlsxRows(xml(part, false), merges, new ExcelBook(styles, texts, from1904, asksForCalculation));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
