package aci.model;

/**
 * Whether the engines can use Java's Vector API.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class VectorModule {
    public static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** It may have been loaded after the start, and is then not in the boot layer. */
    public static boolean present() {
        try {
            return Class.forName(NAME + ".Vector", false, ClassLoader.getSystemClassLoader())
                    .getModule()
                    .isNamed();
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
