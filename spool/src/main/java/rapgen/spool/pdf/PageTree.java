package rapgen.spool.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The pages in order, under branches of a few hundred, so that a reader finds any page without reading them all. */
final class PageTree {
    private static final int BRANCH = 256;

    private final PdfObjects pdf;
    private final int root;
    private final List<Integer> branches = new ArrayList<>();
    private final List<Integer> leaves = new ArrayList<>();
    private long count;

    PageTree(PdfObjects pdf) {
        this.pdf = pdf;
        this.root = pdf.reserve();
    }

    void add(int page, int contents) throws IOException {
        if (leaves.isEmpty()) {
            branches.add(pdf.reserve());
        }
        pdf.dictionary(
                page,
                "/Type/Page/Parent " + PdfObjects.ref(branches.get(branches.size() - 1)) + "/Contents "
                        + PdfObjects.ref(contents));
        leaves.add(page);
        count++;
        if (leaves.size() == BRANCH) {
            endBranch();
        }
    }

    /** Gives the root, which holds the entries that all pages share. */
    int finish(String shared) throws IOException {
        if (!leaves.isEmpty()) {
            endBranch();
        }
        pdf.dictionary(root, node(branches, count) + shared);
        return root;
    }

    private void endBranch() throws IOException {
        pdf.dictionary(
                branches.get(branches.size() - 1), node(leaves, leaves.size()) + "/Parent " + PdfObjects.ref(root));
        leaves.clear();
    }

    private static String node(List<Integer> kids, long pages) {
        return kids.stream()
                .map(PdfObjects::ref)
                .collect(Collectors.joining("\n", "/Type/Pages/Count " + pages + "/Kids[", "]"));
    }
}
