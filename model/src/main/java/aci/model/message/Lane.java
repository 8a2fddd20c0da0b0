package aci.model.message;

/** The job queues. Long work has queues of its own, so that short work never waits behind it. */
public enum Lane {
    PDF,
    PDF_BULK,
    MC,
    MC_BULK
}
