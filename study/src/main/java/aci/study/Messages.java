package aci.study;

import aci.model.json.Json;
import aci.model.json.UnreadableException;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Reads the jobs and parts of all studies. {@link Json} writes them, but reads only the types that it has itself. */
public final class Messages {
    private static final ObjectMapper MAPPER = withStudies();

    private Messages() {}

    /** Throws {@link UnreadableException} unless the bytes hold a whole value of the type. */
    public static <T> T read(byte[] bytes, Class<T> type) {
        return Json.read(MAPPER, bytes, type);
    }

    private static ObjectMapper withStudies() {
        ObjectMapper mapper = Json.MAPPER.copy();
        Studies.all().forEach(study -> mapper.registerSubtypes(study.messages()));
        return mapper;
    }
}
