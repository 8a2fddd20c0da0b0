package aci.cli.local;

import aci.cli.exit.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Ports on loopback. */
public final class Ports {
    private Ports() {}

    public static int free() {
        return claim(0, "");
    }

    /** Checks that a port is free before anything starts; 0 stands for any. */
    public static int claim(int port, String option) {
        if (port < 0 || port > 65535) {
            throw Refusal.badInput(option + " must be from 0 to 65535, got " + port);
        }
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw Refusal.failure(
                    "cannot listen on port " + port + " (" + e.getMessage() + "); choose another with " + option);
        }
    }
}
