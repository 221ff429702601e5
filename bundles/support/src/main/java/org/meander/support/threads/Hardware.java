package org.meander.support.threads;

/** What the processor and the virtual machine can do quickly. Java emulates the rest, a hundred times more slowly. */
public final class Hardware {
    private static final long MARKED_NAN = 0x7ff8_0000_0000_0001L;

    private Hardware() {}

    /**
     * Whether {@link Math#fma} is one instruction. The instruction hands the payload of a NaN on, and Java's emulation
     * returns the plain NaN. Asking the management beans would cost every command the loading of their classes.
     */
    public static boolean fusesMultiplyAdd() {
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(MARKED_NAN), 1, 1)) == MARKED_NAN;
    }

    /** Whether HotSpot's optimising compiler runs, which alone turns the Vector API into instructions. */
    public static boolean compilesVectors() {
        String mode = System.getProperty("java.vm.info", "");
        return System.getProperty("java.vm.name", "").contains("Server VM")
                && !mode.contains("emulated-client")
                && !mode.contains("interpreted");
    }
}
