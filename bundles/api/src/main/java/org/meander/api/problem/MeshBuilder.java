package org.meander.api.problem;

import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes the mesh from the sections {@code domain} and {@code time}. Chosen by {@code method.mesh}. */
@ConsumerType
public interface MeshBuilder extends Provider {
    /** Checks every key of the two sections. */
    Mesh build(Setting root);

    /** The same for a mesh that may be read from fields and files. This is what the engine calls. */
    default Mesh build(Setting root, FieldReader fields, Progress progress) {
        return build(root);
    }
}
