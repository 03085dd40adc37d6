package rapgen.engine.source.workbook;

import java.math.BigDecimal;

/**
 * What all sheets of an xlsx or xls workbook share.
 *
 * @param from1904 whether its days count from 1904, not 1900
 */
record ExcelBook(StyleFormats styles, SharedTexts texts, boolean from1904, boolean asksForCalculation) {
    SheetValue number(BigDecimal number, int style) {
        return styles.format(style).apply(number, from1904);
    }
}
