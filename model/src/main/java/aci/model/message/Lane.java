package aci.model.message;

/**
 * The job queues. Long work has queues of its own, so that short work never waits behind it.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public enum Lane {
    PDF,
    PDF_BULK,
    MC,
    MC_BULK
}
