package fiji.plugin.likeness.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A jar's checksum as imagej-updater 2.0.1 computes it: the SHA-1 of each entry's name and content, in order of name.
 * What changes from build to build is left out: dates, the manifest's content, and comments in properties files.
 */
final class Checksum {
    private Checksum() {}

    static String ofJar(Path file) throws IOException {
        MessageDigest digest = sha1();
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry :
                    jar.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                String name = entry.getName();
                digest.update(name.getBytes(StandardCharsets.US_ASCII));
                if (!name.equals("META-INF/MANIFEST.MF")) {
                    byte[] content = jar.getInputStream(entry).readAllBytes();
                    digest.update(name.endsWith(".properties") ? withoutComments(content) : content);
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Empties the lines that start with #. Like the updater, it overlooks the line after one that has nothing else. */
    private static byte[] withoutComments(byte[] content) {
        StringBuilder kept = new StringBuilder();
        boolean overlooked = false;
        for (String line : new String(content, StandardCharsets.ISO_8859_1).split("(?<=\n)", -1)) {
            kept.append(overlooked ? line : line.replaceFirst("^#[^\n]*", ""));
            overlooked = !overlooked && line.matches("#*\n");
        }
        return kept.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static MessageDigest sha1() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-1", e);
        }
    }
}
