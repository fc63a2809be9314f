package exitwise.io.picture;

import java.io.IOException;
import java.nio.file.Path;

/** For the installer's check: fails if the file is refused as a floor plan, as a scan is when its decoder is missing. */
public final class ReadPicture {
    private ReadPicture() {}

    public static void main(String[] args) throws IOException {
        PictureFile.read(Path.of(args[0]), 1, null);
    }
}
