package org.meander.api.method;

import java.util.List;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Shape;

/**
 * What a basis is built from, and what must be kept of it. Probes and output steps are the problem's.
 *
 * @param shapes the sources that later queries can scale step by step
 * @param method the case's {@code method} section
 * @param patches runs the local problems
 */
public record BasisRequest(
        Problem problem,
        AuxiliarySpace.Slabs auxiliary,
        List<Shape> shapes,
        Setting method,
        Tools tools,
        PatchExecutor.Session patches,
        Progress progress) {
    public BasisRequest {
        shapes = List.copyOf(shapes);
    }
}
