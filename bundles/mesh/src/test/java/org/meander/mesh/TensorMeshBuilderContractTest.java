package org.meander.mesh;

import java.util.List;
import java.util.Map;
import org.meander.api.input.Setting;
import org.meander.api.problem.MeshBuilder;
import org.meander.testkit.MapSetting;
import org.meander.testkit.MeshBuilderContract;

class TensorMeshBuilderContractTest extends MeshBuilderContract {
    @Override
    protected MeshBuilder provider() {
        return new TensorMeshBuilder();
    }

    @Override
    protected Setting validCase() {
        return MapSetting.of(Map.of(
                "domain",
                Map.of("size", List.of(2, 1), "cells", List.of(8, 6), "blocks", List.of(2, 3)),
                "time",
                Map.of("end", 1, "steps", 6, "slabs", 2)));
    }
}
