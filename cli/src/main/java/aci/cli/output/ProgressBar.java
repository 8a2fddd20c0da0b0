package aci.cli.output;

import java.io.PrintWriter;
import java.util.Locale;

/** One line on standard error that is redrawn in place. Off a terminal it prints nothing. */
public final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean terminal;
    private int shownPercent = -1;

    public ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    public void show(double share) {
        int percent = (int) (100 * Math.min(1, share));
        if (terminal && percent != shownPercent) {
            int filled = percent * WIDTH / 100;
            err.printf(Locale.ROOT, "\r[%s%s] %3d %%", "#".repeat(filled), ".".repeat(WIDTH - filled), percent);
            shownPercent = percent;
        }
    }

    public void clear() {
        if (shownPercent >= 0) {
            err.printf("\r%s\r", " ".repeat(WIDTH + 8));
            shownPercent = -1;
        }
    }
}
