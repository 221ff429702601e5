package org.meander.engine.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchSolver;
import org.meander.api.patch.PatchTask;
import org.meander.engine.job.Session;
import org.meander.support.files.ParcelCodec;

/** Stands in for a cluster. It passes only bytes, finds solvers by name, and answers the last task first. */
final class Elsewhere implements PatchExecutor {
    private final Map<String, PatchSolver> solvers;
    private int solved;

    Elsewhere(Map<String, PatchSolver> solvers) {
        this.solvers = solvers;
    }

    int solved() {
        return solved;
    }

    @Override
    public boolean remote() {
        return true;
    }

    @Override
    public Session open(Setting method, Tools tools, Map<String, String> providers, Progress progress) {
        return (tasks, results) -> {
            for (int index = tasks.size() - 1; index >= 0; index--, solved++) {
                PatchTask task = tasks.get(index);
                results.accept(
                        index,
                        sent(solvers.get(task.solver()).solve(sent(task.data().get()), tools)));
            }
        };
    }

    private static Parcel sent(Parcel parcel) {
        try {
            return ParcelCodec.decode(ByteBuffer.wrap(ParcelCodec.encode(parcel)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
