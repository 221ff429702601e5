package org.meander.api.patch;

import java.util.List;
import java.util.Map;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides where local problems run. Chosen by {@code method.executor}. */
@ConsumerType
public interface PatchExecutor extends Provider {
    /**
     * Gets ready for the tasks of one build.
     *
     * @param method the case's {@code method} section
     * @param providers the names of the job's providers by kind, among them {@code scheme} and {@code kernel}
     */
    Session open(Setting method, Tools tools, Map<String, String> providers, Progress progress);

    /**
     * Whether tasks run in other processes. Such an executor is also given work that is otherwise done in place: the samples
     * of a model with parameters, and the rows of a study.
     */
    default boolean remote() {
        return false;
    }

    /** Runs the tasks of one build. */
    @ConsumerType
    interface Session extends AutoCloseable {
        /**
         * Runs every task and returns when all results have been taken.
         *
         * @param results takes each task's result once, in any order and from several threads at once
         */
        void solve(List<PatchTask> tasks, Results results);

        @Override
        default void close() {}
    }

    /** Takes results. */
    @ConsumerType
    @FunctionalInterface
    interface Results {
        /** The task is given by its place in the list. */
        void accept(int task, Parcel result);
    }
}
