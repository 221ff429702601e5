package org.meander.engine.osgi;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the configuration for Metatype. The engine reads the values as text, so that a bad one gets a clear message. */
@ObjectClassDefinition(name = "Meander engine", description = "What holds for a job that does not say otherwise.")
@interface EngineSettings {
    @AttributeDefinition(required = false, description = "The default mesh builder; auto for the highest ranking.")
    String mesh() default "auto";

    @AttributeDefinition(required = false, description = "The default coefficient model; auto for the highest ranking.")
    String medium() default "auto";

    @AttributeDefinition(required = false, description = "The default discretisation; auto for the highest ranking.")
    String discretisation() default "auto";

    @AttributeDefinition(required = false, description = "The default auxiliary space; auto for the highest ranking.")
    String auxiliary() default "auto";

    @AttributeDefinition(required = false, description = "The default basis; auto for the highest ranking.")
    String basis() default "auto";

    @AttributeDefinition(required = false, description = "The default time scheme; auto for the highest ranking.")
    String scheme() default "auto";

    @AttributeDefinition(required = false, description = "The default coarse solver; auto for the highest ranking.")
    String solver() default "auto";

    /** Metatype reads {@code $_$} as a hyphen. */
    @AttributeDefinition(required = false, description = "The default fine solver; auto for the fastest that fits.")
    String fine$_$solver() default "auto";

    @AttributeDefinition(
            required = false,
            description = "The default kernel; auto for the highest ranking that can run.")
    String kernel() default "auto";

    @AttributeDefinition(required = false, description = "The default patch executor; auto for the highest ranking.")
    String executor() default "auto";

    @AttributeDefinition(required = false, description = "The default reduction; auto for the highest ranking.")
    String reduction() default "auto";

    @AttributeDefinition(
            required = false,
            min = "0",
            max = "4096",
            description = "The threads of a job; 0 for one on each processor.")
    int threads() default 0;

    @AttributeDefinition(
            required = false,
            min = "-1",
            description = "The MiB that cached stages may take; 0 for no cache; -1 for a quarter of the heap.")
    int cache_megabytes() default -1;
}
