package org.meander.api.method;

import org.meander.api.algebra.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/** Is given a matrix with a row for each node, step by step. */
@ConsumerType
@FunctionalInterface
public interface StepVisitor {
    /** The step counts from the start of the region. */
    void visit(int step, Matrix values);
}
