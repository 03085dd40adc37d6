package rapgen.engine.source.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The number format of each of an Excel workbook's styles. */
final class StyleFormats {
    private final Map<Integer, NumberFormat> own = new HashMap<>();
    private final List<Integer> formatIds = new ArrayList<>();
    private long characters;

    void addFormat(int id, String code) {
        characters += code.length() + Long.SIZE;
        WorkbookLimit.FORMATS.check(characters);
        own.put(id, NumberFormat.parse(code));
    }

    void addStyle(int formatId) {
        formatIds.add(formatId);
        WorkbookLimit.STYLES.check(formatIds.size());
    }

    NumberFormat format(int style) {
        if (style < 0 || style >= formatIds.size()) {
            return NumberFormat.GENERAL;
        }
        NumberFormat format = own.get(formatIds.get(style));
        return format == null ? NumberFormat.builtIn(formatIds.get(style)) : format;
    }
}
