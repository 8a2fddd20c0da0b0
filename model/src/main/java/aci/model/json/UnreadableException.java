package aci.model.json;

import static java.util.Objects.requireNonNull;

/** Input that cannot be read at all. The message names the cause and is fit to show. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String reason) {
        super(reason);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
