package aci.cli;

import aci.cli.exit.Refusal;
import aci.model.text.Text;
import picocli.CommandLine.Option;

/** The option that all commands which touch topics share. */
final class TopicPrefixOption {
    @Option(
            names = "--topic-prefix",
            paramLabel = "PREFIX",
            defaultValue = "${env:ACI_TOPIC_PREFIX:-aci}",
            description = "What the topics' names start with (default: ${DEFAULT-VALUE}).")
    private String prefix = "aci";

    String value() {
        if (!prefix.matches("[a-zA-Z0-9._-]{1,200}")) {
            throw Refusal.badInput("--topic-prefix may hold letters, digits, dots, hyphens and underscores, got "
                    + Text.quote(prefix));
        }
        return prefix;
    }
}
