package aci.model.scenario;

/** An error or a warning. The field is a path such as {@code interferers[0].count}, or {@code $} for the whole. */
public record Remark(String field, String message) {
    public static final String WHOLE = "$";

    public String describe() {
        return field.equals(WHOLE) ? message : field + ": " + message;
    }
}
