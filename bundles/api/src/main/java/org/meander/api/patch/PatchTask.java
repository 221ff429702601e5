package org.meander.api.patch;

import java.util.function.Supplier;
import org.meander.api.ContentKey;

/**
 * One local problem.
 *
 * @param solver the name under which {@code local} is registered
 * @param local the solver in this process
 * @param key equal for two tasks only if they have the same result, given the same providers
 * @param data makes the data; called at most when the task is about to run, from any thread
 */
public record PatchTask(String solver, PatchSolver local, ContentKey key, Supplier<Parcel> data) {}
