package aci.aggregator.networks;

import static java.util.Objects.requireNonNull;

import aci.aggregator.studies.Assembly;
import aci.aggregator.studies.Engine;
import aci.aggregator.studies.Piece;
import aci.model.message.Partial;
import aci.model.message.WorkPlan;
import aci.model.reading.ScenarioKinds;
import aci.model.result.Result;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public final class NetworkAssembly implements Assembly {
    @Override
    public String study() {
        return ScenarioKinds.TWO_NETWORKS;
    }

    @Override
    public @Nullable Piece piece(WorkPlan plan, Partial part) {
        // A tile of the area must not take the number of one of the map, nor the other way round.
        int tiles = requireNonNull(plan.tiles());
        if (part instanceof Partial.Tile tile) {
            if (Boolean.TRUE.equals(tile.whole())) {
                return new Piece(Engine.ANALYTIC, 0, tiles);
            }
            return tile.index() >= tiles && tile.index() < plan.analyticParts()
                    ? null
                    : new Piece(Engine.ANALYTIC, tile.index());
        }
        if (part instanceof Partial.MapTile tile) {
            return tile.index() < tiles ? null : new Piece(Engine.ANALYTIC, tile.index());
        }
        return part instanceof Partial.NetworkShard shard ? new Piece(Engine.MONTE_CARLO, shard.index()) : null;
    }

    @Override
    public Partial add(Partial sum, Partial part) {
        return part instanceof Partial.Tile tile
                ? NetworkParts.add((Partial.Tile) sum, tile)
                : NetworkParts.add((Partial.NetworkShard) sum, (Partial.NetworkShard) part);
    }

    @Override
    public Result assemble(
            Partial.Announcement run, Partial analytic, List<Partial> apart, Partial simulated, long totalMs) {
        return NetworkAssembler.assemble(
                (Partial.NetworkOpened) run,
                (Partial.Tile) analytic,
                apart.stream().map(Partial.MapTile.class::cast).toList(),
                (Partial.NetworkShard) simulated,
                totalMs);
    }

    @Override
    public boolean keptApart(Partial part) {
        return part instanceof Partial.MapTile;
    }

    @Override
    public boolean ofAnotherEdition(WorkPlan plan, Partial part) {
        return (part instanceof Partial.Tile tile && !Objects.equals(tile.edition(), plan.edition()))
                || (part instanceof Partial.MapTile map && !Objects.equals(map.edition(), plan.edition()));
    }

    /** Shards do not say which announcement they answer, so both must ask for the same ones. */
    @Override
    public boolean sameShards(Partial.Announcement first, Partial.Announcement again) {
        return first instanceof Partial.NetworkOpened one
                && again instanceof Partial.NetworkOpened other
                && one.ladder().equals(other.ladder())
                && one.plan().shards() == other.plan().shards();
    }
}
