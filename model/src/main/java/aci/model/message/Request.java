package aci.model.message;

import java.util.Map;

/**
 * Which scenario record a run answers.
 *
 * @param timestampMs the record's timestamp
 * @param headers those of the record's headers that must reach the result
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record Request(String id, int partition, long offset, long timestampMs, Map<String, byte[]> headers) {
    /** Marks a run that the page asked for while its user was still editing. */
    public static final String PREVIEW_HEADER = "aciPreview";
}
