package org.meander.api.method;

import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;

/** The providers and threads that a stage computes with. */
public record Tools(TimeScheme scheme, Kernel kernel, Workers workers) {}
