/**
 * Tasks on other machines. Workers are the members of a Hazelcast cluster, and a job is a client of its
 * executor service, so a job listens on no port.
 */
@NullMarked
package org.meander.executor.hazelcast;

import org.jspecify.annotations.NullMarked;
