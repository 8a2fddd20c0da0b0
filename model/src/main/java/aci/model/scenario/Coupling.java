package aci.model.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Whether the interferers' terms share the victim's position. */
public enum Coupling {
    /** The paper's assumption: each term has a position and shadowing of its own. */
    @JsonProperty("independent")
    INDEPENDENT,
    /** One handset in one place. */
    @JsonProperty("shared")
    SHARED
}
