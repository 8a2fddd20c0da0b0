package aci.model.sheet;

import aci.model.result.Result;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A column of a CSV table in which each {@code R} of a result is a row. A null value leaves the cell empty. */
record Column<R>(String name, BiFunction<Result, R, @Nullable Object> value) {}
