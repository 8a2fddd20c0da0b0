package aci.cli.output;

import aci.cli.input.Input;
import aci.model.result.Result;

/** Takes a command's results one at a time, in the order of the input. */
public interface ResultWriter {
    /** @param json the result as the pipeline published it */
    void write(Input input, Result result, byte[] json);

    default void finish() {}
}
