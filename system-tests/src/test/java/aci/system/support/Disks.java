package aci.system.support;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;

/** What is stored, in bytes. */
public final class Disks {
    private Disks() {}

    public static long ofTopics(Admin admin, Predicate<String> topic) throws Exception {
        return admin.describeLogDirs(List.of(1)).allDescriptions().get().get(1).values().stream()
                .flatMap(directory -> directory.replicaInfos().entrySet().stream())
                .filter(replica -> topic.test(replica.getKey().topic()))
                .mapToLong(replica -> replica.getValue().size())
                .sum();
    }

    /** Files may come and go meanwhile. */
    public static long ofFolder(Path folder) {
        File[] entries = folder.toFile().listFiles();
        return entries == null
                ? folder.toFile().length()
                : Stream.of(entries)
                        .mapToLong(entry -> ofFolder(entry.toPath()))
                        .sum();
    }
}
