package aci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.cli.exit.Refusal;
import aci.cli.local.LocalPipeline;
import aci.model.Version;
import aci.model.text.Text;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Quarkus starts only for the commands that need a pipeline of their own. */
@QuarkusMain
@Command(
        name = "aci",
        description =
                "Adjacent channel interference between LTE networks: its exact distribution, and the guard band that is enough.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Aci.Release.class,
        subcommands = {RunCommand.class, UpCommand.class, SitesCommand.class, AntennasCommand.class, MasksCommand.class
        })
public final class Aci {
    private Aci() {}

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"aci " + Version.CURRENT};
        }
    }

    public static void main(String... arguments) {
        // Until Quarkus sets logging up, every record is queued, and printed at exit.
        Logger.getLogger("").setLevel(Level.OFF);
        if (Boolean.getBoolean("aci.pipeline")) {
            LocalPipeline.preload();
        }
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        int exitCode = execute(out, err, arguments);
        // A pipeline's threads would keep the JVM alive, and there is nothing left for them to save.
        Runtime.getRuntime().halt(exitCode);
    }

    /** Runs a command, and gives its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int exitCode = new CommandLine(new Aci())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof Refusal refusal)) {
                        throw failure;
                    }
                    err.println("aci: " + Text.printable(String.valueOf(refusal.getMessage())));
                    return refusal.exitCode();
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return exitCode;
    }
}
