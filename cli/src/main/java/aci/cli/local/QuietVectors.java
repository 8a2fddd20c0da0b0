package aci.cli.local;

import aci.model.VectorModule;

/**
 * Loads the vector module as the JVM loads an agent's. Asking for it with --add-modules would make Java print a warning
 * on every run, which cannot be turned off.
 */
final class QuietVectors {
    private QuietVectors() {}

    /** Call it before any class of the engines is used. Where it cannot be done, they take the scalar path. */
    static void load() {
        if (VectorModule.present()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VectorModule.NAME);
        } catch (ReflectiveOperationException | RuntimeException e) {
            System.err.println("aci: this Java has no vector module, so the engines are several times slower");
        }
    }
}
