package aci.cli.exit;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Ends a command with a one-line message. */
public final class Refusal extends RuntimeException {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private static final long serialVersionUID = 1;

    private final int exitCode;

    private Refusal(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    public static Refusal badInput(String message) {
        return new Refusal(BAD_INPUT, message);
    }

    public static Refusal failure(String message) {
        return new Refusal(FAILED, message);
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    public int exitCode() {
        return exitCode;
    }
}
