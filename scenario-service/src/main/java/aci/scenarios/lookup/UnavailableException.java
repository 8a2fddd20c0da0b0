package aci.scenarios.lookup;

/** Kafka is out of reach, or the index has not caught up with it. Trying again later may help. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnavailableException(String message) {
        super(message);
    }
}
