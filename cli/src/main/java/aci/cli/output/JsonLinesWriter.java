package aci.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.cli.input.Input;
import aci.model.result.Result;
import java.io.PrintWriter;

/** A result a line, exactly as published. */
public record JsonLinesWriter(PrintWriter out) implements ResultWriter {
    @Override
    public void write(Input input, Result result, byte[] json) {
        out.println(new String(json, UTF_8));
    }
}
