package aci.model.message;

import java.util.Map;

/**
 * Which scenario record a run answers.
 *
 * @param timestampMs the record's timestamp
 * @param headers those of the record's headers that must reach the result
 */
public record Request(String id, int partition, long offset, long timestampMs, Map<String, byte[]> headers) {}
