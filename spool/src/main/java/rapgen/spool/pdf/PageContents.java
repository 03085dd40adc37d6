package rapgen.spool.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;
import rapgen.bytes.Bytes;

/** Writes pages in order. One batch of them is compressed on another thread while the next is drawn. */
final class PageContents {
    private static final int BATCH = 512 << 10;

    private final PdfObjects pdf;
    private final PageTree tree;
    private Batch open = new Batch();
    private CompletableFuture<Batch> before = CompletableFuture.completedFuture(new Batch());

    private static final class Batch {
        private final List<Integer> pages = new ArrayList<>();
        private final List<Integer> ends = new ArrayList<>();
        private final Bytes drawn = new Bytes();
        private final Bytes packed = new Bytes();

        /** Its ends are then those in {@link #packed}. */
        Batch pack() {
            Deflater deflater = new Deflater(Deflater.BEST_SPEED);
            int from = 0;
            for (int index = 0; index < ends.size(); index++) {
                PdfObjects.pack(deflater, drawn.array(), from, ends.get(index), packed);
                from = ends.set(index, packed.size());
            }
            deflater.end();
            return this;
        }
    }

    PageContents(PdfObjects pdf) {
        this.pdf = pdf;
        this.tree = new PageTree(pdf);
    }

    void add(int page, Bytes content) throws IOException {
        open.drawn.add(content);
        open.pages.add(page);
        open.ends.add(open.drawn.size());
        if (open.drawn.size() >= BATCH) {
            Batch done = before.join();
            before = CompletableFuture.supplyAsync(open::pack);
            write(done);
            open = done;
        }
    }

    /** Gives the root of the pages, which holds the entries that they all share. */
    int finish(String shared) throws IOException {
        open.pack();
        write(before.join());
        write(open);
        return tree.finish(shared);
    }

    private void write(Batch batch) throws IOException {
        int from = 0;
        for (int index = 0; index < batch.pages.size(); index++) {
            int contents = pdf.reserve();
            pdf.packedStream(contents, "/Filter/FlateDecode", batch.packed.array(), from, batch.ends.get(index));
            tree.add(batch.pages.get(index), contents);
            from = batch.ends.get(index);
        }
        batch.pages.clear();
        batch.ends.clear();
        batch.drawn.clear();
        batch.packed.clear();
    }
}
