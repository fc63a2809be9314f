package exitwise.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The program's version, which the build copies from pom.xml. */
public final class Version {
    private Version() {}

    /** Returns text such as "1.0.0". */
    public static String number() {
        try (InputStream in = Version.class.getResourceAsStream("/exitwise/version.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
