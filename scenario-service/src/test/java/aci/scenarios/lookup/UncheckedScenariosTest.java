package aci.scenarios.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class UncheckedScenariosTest {
    private final List<Long> checked = new ArrayList<>();
    /** Room for two empty records. */
    private final UncheckedScenarios unchecked = new UncheckedScenarios(700, record -> checked.add(record.offset()));

    private void add(long offset) {
        unchecked.add(new RunEntry.Source(0, offset, 0), new ConsumerRecord<>("scenarios", 0, offset, null, null));
    }

    @Test
    void theOldestAreCheckedWhenThereIsNoRoom() {
        List.of(1, 2, 3).forEach(this::add);
        assertThat(checked).containsExactly(1L);
        unchecked.checkAll();
        unchecked.checkAll();
        assertThat(checked).containsExactly(1L, 2L, 3L);
    }

    @Test
    void anAnsweredScenarioGivesUpItsRoomAndIsNeverChecked() {
        List.of(1, 2, 2).forEach(this::add);
        unchecked.answered(new RunEntry.Source(0, 2, 0));
        add(3);
        assertThat(checked).isEmpty();
        unchecked.checkAll();
        assertThat(checked).containsExactly(1L, 3L);
    }
}
