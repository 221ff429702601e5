package org.meander.engine.osgi;

import org.meander.api.Provider;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchSolver;
import org.meander.engine.commands.RowSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets a worker solve the rows of a study with this container's providers. */
@Component(property = Provider.NAME + "=" + RowSolver.SOLVER)
public final class RowComponent implements PatchSolver {
    private final PatchSolver solver;

    @Activate
    public RowComponent(@Reference EngineComponent engine) {
        solver = engine.engine().rowSolver();
    }

    @Override
    public Parcel solve(Parcel data, Tools tools) {
        return solver.solve(data, tools);
    }
}
