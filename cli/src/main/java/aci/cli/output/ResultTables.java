package aci.cli.output;

import aci.model.result.GuardBand;
import aci.model.result.Result;
import aci.study.Registry;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the command shows the figures of one kind of study. */
public interface ResultTables extends Registry.Entry {
    /** A column of the table of {@code --vary}, in percent. */
    record Share(String title, Function<GuardBand.Analytic, @Nullable Double> value) {}

    /** For a completed run: its answer, an empty line, and its figures. */
    void print(PrintWriter out, String id, Result result);

    /** What {@code --vary} shows against its field when there is no criterion. */
    default String subject() {
        return "expected ACI";
    }

    /** The title of the varied field's column. */
    default String title(String path) {
        return path;
    }

    default List<Share> shares() {
        return List.of();
    }
}
