package org.meander.api.problem;

import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.osgi.annotation.versioning.ProviderType;

/** Reads {@code boundary}, {@code initial}, {@code source}, {@code wells}, {@code probes} and {@code output}. */
@ProviderType
public interface ProblemReader {
    /** Checks every key of those sections. */
    Problem read(Setting root, Mesh mesh, Medium medium, Progress progress);

    /** Reads one datum of a well or a side: a number, an expression, or a column of a table over time. */
    SpaceTimeFunction datum(Setting datum, Mesh mesh);
}
