package exitwise.io.read.ifc;

import exitwise.io.read.ifc.step.ReadProgress;
import exitwise.io.read.ifc.step.StepSource;
import exitwise.io.read.ifc.survey.Survey;
import exitwise.io.read.ifc.survey.Surveyor;
import exitwise.model.BadInputException;
import java.nio.file.Path;
import java.util.List;

/** The way into an IFC file. Messages leave the file's name to the caller. */
public final class IfcFile {
    public static final List<String> EXTENSIONS = List.of("ifc", "ifczip");

    private IfcFile() {}

    public static boolean isIfc(Path file) {
        return StepSource.holdsIfc(file);
    }

    /**
     * Reads what the model holds. Interrupting the thread cancels it.
     *
     * @throws BadInputException if the file is damaged, past a limit or without spaces
     */
    public static Survey survey(Path file, ReadProgress progress) {
        return Surveyor.survey(file, progress);
    }

    /** Reads the model, and takes every guess as it is. */
    public static IfcBuilding open(Path file) {
        Survey survey = survey(file, ReadProgress.NONE);
        return IfcBuilding.of(survey, IfcChoices.guessed(survey));
    }
}
