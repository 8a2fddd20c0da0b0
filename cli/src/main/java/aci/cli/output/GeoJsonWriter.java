package aci.cli.output;

import aci.cli.input.Input;
import aci.model.json.Json;
import aci.model.result.GeoJson;
import aci.model.result.Result;
import aci.study.Studies;
import java.io.PrintWriter;

/** The maps and masts of all results as one collection, with a feature a line. */
public final class GeoJsonWriter implements ResultWriter {
    private final PrintWriter out;
    private boolean started;

    public GeoJsonWriter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        Studies.features(result).forEach(feature -> {
            out.print((started ? "," : GeoJson.START) + "\n" + Json.writeForTerminal(feature));
            started = true;
        });
    }

    @Override
    public void finish() {
        out.println((started ? "" : GeoJson.START) + "\n" + GeoJson.END);
    }
}
