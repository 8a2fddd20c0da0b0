package aci.scenarios.intake;

import aci.model.json.Json;
import aci.model.scenario.AnyScenario;
import aci.model.scenario.Remark;
import aci.model.text.Text;
import aci.study.Order;
import aci.study.Studies;
import aci.study.Work;
import aci.transport.Topic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the aggregator is told first of a scenario record: an announcement or a rejection.
 *
 * @param work null with a rejection
 */
record Opening(byte[] partial, @Nullable Work work) {
    /** No fault may stop the consumer, which would meet the same record after every restart. */
    static Opening of(Submission submission, Lanes lanes) {
        AnyScenario scenario = submission.reading().anyScenario();
        if (scenario == null) {
            return rejection(submission, submission.reading().errors());
        }
        String fault;
        try {
            Work work = Studies.of(scenario)
                    .work(new Order(submission.runId(), submission.request(), submission.warnings(), lanes), scenario);
            byte[] announcement = Json.write(work.run());
            if (announcement.length <= Topic.MAX_VALUE_BYTES) {
                return new Opening(announcement, work);
            }
            fault = Topic.tooLarge("with its defaults filled in, the scenario", announcement);
        } catch (RuntimeException e) {
            fault = "the scenario could not be cut into jobs: " + Text.printable(Text.shorten(e.toString(), 200));
        }
        return rejection(submission, List.of(new Remark(Remark.WHOLE, fault)));
    }

    private static Opening rejection(Submission submission, List<Remark> errors) {
        return new Opening(Json.write(submission.rejected(errors)), null);
    }
}
