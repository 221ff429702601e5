package org.meander.medium;

import org.meander.api.ContentKey;
import org.meander.api.input.Setting;

/** The conductivity under the channels, along one axis or along all. */
interface Background {
    /** The value of each cell during a step. The array may be shared: do not change it. */
    double[] at(int step);

    /** Whether the values during a step, from 1, may differ from those of the step before. */
    boolean changesAt(int step);

    /** Adds what decides the values of all steps. */
    void describe(ContentKey.Builder key);

    static Background read(Setting field, Fields reader) {
        if (field.isMapping() && field.get("series").present()) {
            return new Series(field, reader);
        }
        return Fields.variesInTime(field) ? new Evolving(field, reader) : new Fixed(reader.fixed(field));
    }

    /** The same at every step. */
    record Fixed(double[] values) implements Background {
        @Override
        public double[] at(int step) {
            return values;
        }

        @Override
        public boolean changesAt(int step) {
            return false;
        }

        @Override
        public void describe(ContentKey.Builder key) {
            key.add("fixed").add(values);
        }
    }
}
