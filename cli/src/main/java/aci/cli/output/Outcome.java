package aci.cli.output;

import aci.cli.exit.Refusal;
import aci.cli.input.Input;
import aci.model.result.Agreement;
import aci.model.result.Result;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports errors and warnings on standard error, and keeps the exit code. */
public final class Outcome implements ResultWriter {
    private final PrintWriter err;
    private final Set<String> said = new HashSet<>();
    private int exitCode;

    public Outcome(PrintWriter err) {
        this.err = err;
    }

    public int exitCode() {
        return exitCode;
    }

    public void badInput(String message) {
        report(Refusal.BAD_INPUT, "error: " + message);
    }

    /** Each once, since the scenarios of a file often name the same files. */
    public void note(String message) {
        if (said.add(message)) {
            report(0, "note: " + message);
        }
    }

    public void rejected(Input input, List<Remark> errors) {
        errors.forEach(error -> badInput(input.locate(error)));
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        if (result.status() == Result.Status.REJECTED) {
            rejected(input, result.errors());
        } else {
            result.errors().forEach(error -> report(Refusal.FAILED, "failed: " + input.locate(error)));
        }
        for (Remark warning : result.warnings()) {
            // The plan's own warning is the answer, which the output gives; a study would repeat the others.
            boolean isAnswer = result.plan() != null
                    && warning.message().equals(result.plan().summary());
            if (!isAnswer && (input.studyPoint() == null || said.add(warning.describe()))) {
                report(0, "warning: " + input.locate(warning));
            }
        }
        Agreement agreement = result.agreement();
        if (agreement != null && agreement.verdict() == Agreement.Verdict.DISAGREE) {
            report(
                    Refusal.FAILED,
                    "failed: " + input.source() + ": the engines disagree ("
                            + String.join(", ", agreement.failedChecks()) + ")");
        }
    }

    private void report(int code, String line) {
        exitCode = Math.max(exitCode, code);
        err.println(Text.printable(line));
    }
}
