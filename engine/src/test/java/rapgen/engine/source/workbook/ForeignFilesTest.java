package rapgen.engine.source.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Home;
import rapgen.config.unit.UnitFile;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.designer.importing.Importer;
import rapgen.engine.Desk;

class ForeignFilesTest {
    @TempDir
    Path folder;

    private static Arguments starting(String what, String start) {
        return arguments(what, start.getBytes(ISO_8859_1));
    }

    static Stream<Arguments> files() {
        return Stream.of(
                starting("a PDF document", "%PDF-1.7\n"),
                starting("a Parquet file", "PAR1\025\004"),
                starting("an SQLite database", "SQLite format 3\0"),
                starting("a 7-Zip archive", "7z\274\257\047\034"),
                starting("gzip", "\037\213\010\0"),
                starting("HTML", "\357\273\277\r\n<html xmlns:x=\"urn:x\">\n<head>"),
                starting("HTML", "<TABLE border=1><TR><TD>a</TD></TR></TABLE>"),
                starting("MHTML", "MIME-Version: 1.0\r\n"),
                starting(
                        "Excel 2003",
                        "<?xml version=\"1.0\"?>\n<?mso-application progid=\"x\"?>\n<Workbook xmlns=\"x\">"),
                starting("an XML document", "<rows>\n<row a=\"1\"/></rows>"),
                starting("a JSON document", "[\n {\"a\": 1}]"),
                arguments("a password", Books.compoundFile("EncryptedPackage", new byte[8])),
                arguments("a password", Biff.book(Biff.record(0x2F, 0, 0, 0), Biff.number(0, 0, 1))),
                arguments(
                        "a password",
                        Books.ods("")
                                .with("META-INF/manifest.xml", "<manifest:encryption-data/>")
                                .bytes()),
                arguments("Excel 95", Books.compoundFile("Book", new byte[8])),
                arguments("a Word document", Books.compoundFile("WordDocument", new byte[8])),
                arguments(
                        "a Word document",
                        Books.xlsx("").with("word/document.xml", "").bytes()),
                arguments("xlsb", Books.xlsx("").with("xl/workbook.bin", "").bytes()),
                arguments(
                        "opendocument.text",
                        Books.ods("")
                                .with("mimetype", "application/vnd.oasis.opendocument.text")
                                .bytes()));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("files")
    void a_file_that_is_something_else_is_refused_by_its_true_name_in_import_too(String what, byte[] bytes) {
        Desk desk = Books.reading(new Desk(folder), bytes, "a 9", "").write("lu/0/a.xls", bytes);
        Importer importer = new Importer(new Designer(Home.at(folder), Passwords.none()), 1, "DB", Desk.CLOCK);

        assertThatThrownBy(() -> desk.list("a")).hasMessageContaining(what);
        assertThatThrownBy(() -> importer.csv(UnitFile.parse("0/a.xls"), Importer.TableHints.NONE))
                .hasMessageContaining(what);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PAR1", "PK", "ID", "<table>", "<none>", "BZh9", "ORC"})
    void a_table_that_only_starts_with_the_same_letters_is_read(String first) {
        Desk desk = Books.reading(new Desk(folder), (first + ",b\nc,d\n").getBytes(ISO_8859_1), "a 9;b 9", "");

        assertThat(desk.list("a, b")).containsExactly(first + "|b", "c|d");
    }
}
