package rapgen.engine.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rapgen.engine.source.workbook.Books.row;
import static rapgen.engine.source.workbook.Books.text;
import static rapgen.engine.source.workbook.Books.zip;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;
import rapgen.engine.source.workbook.Books;

class ZipArchiveTest {
    private static final byte[] CSV = "name\nBerg\n".getBytes(ISO_8859_1);
    private static final byte[] OTHER = {0, 5, 22, 7};
    /** From the start of a file's entry in the archive's directory. */
    private static final int FLAGS = 8;

    private static final int CHECKSUM = 16;

    @TempDir
    Path folder;

    private List<String> read(String name, byte[] archive) {
        return new Desk(folder)
                .file("DA", "kind: csv\nfile: 0/" + name + "\n" + Desk.fields("name 9"))
                .write("lu/0/" + name, archive)
                .list("name");
    }

    private static byte[] withBitTurned(int offset) {
        byte[] archive = zip(Map.of("a.csv", CSV));
        archive[new String(archive, ISO_8859_1).indexOf("PK\1\2") + offset] ^= 1;
        return archive;
    }

    @Test
    void folders_and_what_macos_and_windows_add_are_no_data_files() {
        byte[] archive = zip(Map.of(
                "out/", new byte[0],
                "out/sælg.csv", CSV,
                "out/._sælg.csv", OTHER,
                "out/.DS_Store", OTHER,
                "out/Thumbs.db", OTHER,
                "__MACOSX/out/._sælg.csv", OTHER));

        assertThat(read("a.ZIP", archive)).containsExactly("Berg");
    }

    @Test
    void the_one_file_may_be_a_workbook() {
        byte[] xlsx = Books.xlsx(row(text("name")) + row(text("Berg"))).bytes();
        byte[] xls = Books.xls(book -> {
            book.createSheet().createRow(0).createCell(0).setCellValue("name");
            book.getSheetAt(0).createRow(1).createCell(0).setCellValue("Berg");
        });

        assertThat(read("a.zip", zip(Map.of("a.xlsx", xlsx)))).containsExactly("Berg");
        assertThat(read("a.zip", zip(Map.of("a.xls", xls)))).containsExactly("Berg");
        assertThat(read("a.zip", xlsx)).containsExactly("Berg");
    }

    @Test
    void several_files_or_none_are_refused_even_if_their_names_differ_only_by_case() {
        assertThatThrownBy(() -> read("a.zip", zip(Map.of("a.csv", CSV, "A.csv", CSV))))
                .hasMessageContainingAll("2 files", "\"a.csv\"", "\"A.csv\"");
        assertThatThrownBy(() -> read("a.zip", zip(Map.of()))).hasMessageContaining("0 files");
    }

    @Test
    void an_archive_by_another_name_is_told_how_to_be_read() {
        assertThatThrownBy(() -> read("a.csv", zip(Map.of("a.csv", CSV)))).hasMessageContaining("ends in .zip");
    }

    /** With no directory, so that only the end record can have told of its size. */
    private static byte[] endingAsZip64(long files, long directoryBytes) {
        ByteBuffer bytes = ByteBuffer.allocate(4 + 56 + 20 + 22).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(0x04034b50);
        bytes.putInt(0x06064b50).putLong(44).putInt(0).putLong(0);
        bytes.putLong(files).putLong(files).putLong(directoryBytes).putLong(0);
        bytes.putInt(0x07064b50).putInt(0).putLong(4).putInt(1);
        bytes.putInt(0x06054b50).putInt(0).putInt(-1).putInt(-1).putInt(-1);
        return bytes.array();
    }

    @Test
    void a_directory_that_is_too_large_is_refused_before_it_is_read() {
        byte[] plain = zip(Map.of("a.csv", CSV));
        ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).putInt(plain.length - 10, (16 << 20) + 1);

        assertThatThrownBy(() -> read("a.zip", plain)).hasMessageContaining("more than 16 MB");
        assertThatThrownBy(() -> read("b.zip", endingAsZip64(1, 5L << 30))).hasMessageContaining("more than 16 MB");
        assertThatThrownBy(() -> read("c.zip", endingAsZip64(100_001, 0))).hasMessageContaining("100,000 files");
    }

    @Test
    void an_archive_that_is_cut_damaged_or_locked_is_refused() {
        assertThatThrownBy(() -> read("a.zip", Arrays.copyOf(zip(Map.of("a.csv", CSV)), 60)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("b.zip", withBitTurned(CHECKSUM))).hasMessageContaining("sound zip archive");
        assertThatThrownBy(() -> read("c.zip", withBitTurned(FLAGS))).hasMessageContaining("password");
    }
}
