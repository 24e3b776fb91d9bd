import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.undercount.app.cli.Main;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file that is named. The build runs this; it is not shipped. */
public final class Completion {
    public static void main(String[] arguments) throws IOException {
        Path script = Path.of(arguments[0]);
        Files.createDirectories(script.getParent());
        Files.writeString(
                script, AutoComplete.bash("undercount", Main.commandLine()).replace("\r\n", "\n"));
    }
}
