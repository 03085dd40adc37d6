package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What an OpenDocument's styles say about its data: which sheets are hidden, and which numbers are padded with zeros. */
final class OdsStyles {
    /** Ends a circle of styles that inherit from each other. */
    private static final int MOST_ANCESTORS = 20;

    private final Set<String> hidden = new HashSet<>();
    private final Set<String> paddingFormats = new HashSet<>();
    private final Map<String, String> formats = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private long count;
    private long lengthOfNames;

    /** Reads the list of styles that the XML is at. */
    void read(XmlPart xml) throws IOException {
        for (int list = xml.depth(); xml.child(list); ) {
            WorkbookLimit.STYLES.check(++count);
            String name = xml.attribute("name");
            if (xml.is("number-style")) {
                if (xml.child(list + 1, "number") && pads(xml)) {
                    paddingFormats.add(counted(name));
                }
            } else if (xml.attribute("family").equals("table-cell")) {
                String format = xml.attribute("data-style-name");
                if (format.isEmpty()) {
                    parents.put(counted(name), counted(xml.attribute("parent-style-name")));
                } else {
                    formats.put(counted(name), counted(format));
                }
            } else if (xml.child(list + 1, "table-properties")
                    && xml.attribute("display").equals("false")) {
                hidden.add(counted(name));
            }
        }
    }

    private static boolean pads(XmlPart number) {
        return number.number("min-integer-digits", 0) > 1
                && number.number("decimal-places", 0) == 0
                && !number.flag("grouping");
    }

    private String counted(String name) {
        lengthOfNames += name.length();
        WorkbookLimit.STYLE_NAMES.check(lengthOfNames);
        return name;
    }

    boolean hides(String sheetStyle) {
        return hidden.contains(sheetStyle);
    }

    boolean pads(String cellStyle) {
        String style = cellStyle;
        for (int i = 0; i < MOST_ANCESTORS && style != null && !paddingFormats.isEmpty(); i++) {
            if (formats.containsKey(style)) {
                return paddingFormats.contains(formats.get(style));
            }
            style = parents.get(style);
        }
        return false;
    }
}
