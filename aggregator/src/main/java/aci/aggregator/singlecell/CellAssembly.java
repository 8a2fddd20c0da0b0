package aci.aggregator.singlecell;

import aci.aggregator.studies.Assembly;
import aci.aggregator.studies.Engine;
import aci.aggregator.studies.Piece;
import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.reading.ScenarioKinds;
import aci.model.result.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class CellAssembly implements Assembly {
    @Override
    public String study() {
        return ScenarioKinds.SINGLE_CELL;
    }

    @Override
    public @Nullable Piece piece(WorkPlan plan, Partial part) {
        if (part instanceof Partial.Analytic) {
            return new Piece(Engine.ANALYTIC, 0);
        }
        return part instanceof Partial.Shard shard ? new Piece(Engine.MONTE_CARLO, shard.index()) : null;
    }

    @Override
    public Partial add(Partial sum, Partial part) {
        return Shards.add((Partial.Shard) sum, (Partial.Shard) part);
    }

    @Override
    public Result assemble(
            Partial.Announcement run, Partial analytic, List<Partial> apart, Partial simulated, long totalMs) {
        return CellAssembler.assemble(
                (Partial.Opened) run, (Partial.Analytic) analytic, (Partial.Shard) simulated, totalMs);
    }
}
