package filldown.store;

import filldown.workbook.Workbook;

/** A stored workbook as it stood when it was read. */
public final class Revision {
    /** The row of the {@code workbook} table that a revision was read from. */
    record Head(
            String id,
            long revision,
            long position,
            long oldest,
            long newest,
            String keyHash,
            String ownerHash,
            String receipt) {}

    private final Head head;
    private final Workbook workbook;

    Revision(Head head, Workbook workbook) {
        this.head = head;
        this.workbook = workbook;
    }

    public String id() {
        return head.id();
    }

    /** Grows by one with every change, undo and redo included. */
    public long number() {
        return head.revision();
    }

    public Workbook workbook() {
        return workbook;
    }

    public boolean canUndo() {
        return head.position() > head.oldest();
    }

    public boolean canRedo() {
        return head.position() < head.newest();
    }

    /** Whether {@code secret} is this workbook's own key, or that of its owner's browser. */
    public boolean opensWith(Secret secret) {
        String hash = secret.hash();
        return hash.equals(head.keyHash()) || hash.equals(head.ownerHash());
    }

    /** Whether the request with this receipt made this revision, so that its repeat need not be applied again. */
    public boolean cameFrom(String receipt) {
        return !receipt.isEmpty() && receipt.equals(head.receipt());
    }

    /** A workbook can pass to another owner without a new revision. */
    Revision ownedBy(String ownerHash) {
        return new Revision(
                new Head(
                        head.id(),
                        head.revision(),
                        head.position(),
                        head.oldest(),
                        head.newest(),
                        head.keyHash(),
                        ownerHash,
                        head.receipt()),
                workbook);
    }

    Head head() {
        return head;
    }
}
