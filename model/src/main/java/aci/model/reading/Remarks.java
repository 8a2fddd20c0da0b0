package aci.model.reading;

import aci.model.fields.FieldSpec;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the errors and warnings of one reading, within a size that keeps a result under Kafka's limit. */
final class Remarks {
    private static final int MAX_CHARACTERS = 200_000;
    private static final int MAX_FIELD_LENGTH = 120;

    private final List<Remark> errors = new ArrayList<>();
    private final List<Remark> warnings = new ArrayList<>();
    private int characters;
    private int errorCount;

    void error(String field, String message) {
        errorCount++;
        if (characters < MAX_CHARACTERS) {
            Remark remark = remark(field, message);
            characters += remark.field().length() + message.length() + 30;
            errors.add(remark);
        }
    }

    void warn(String field, String message) {
        warnings.add(remark(field, message));
    }

    int errorCount() {
        return errorCount;
    }

    /** Block by block as the schema declares them, after those that belong to none. */
    List<Remark> errors(FieldSpec root) {
        List<String> blocks = List.copyOf(root.fields().keySet());
        List<Remark> all = new ArrayList<>(errors);
        all.sort(Comparator.comparingInt(error -> blocks.indexOf(error.field().split("[.\\[]", 2)[0])));
        if (errorCount > errors.size()) {
            all.add(new Remark(Remark.WHOLE, (errorCount - errors.size()) + " more errors are not listed"));
        }
        return all;
    }

    List<Remark> warnings() {
        return List.copyOf(warnings);
    }

    private static Remark remark(String field, String message) {
        return new Remark(Text.printable(Text.shorten(field, MAX_FIELD_LENGTH)), message);
    }
}
