package fiji.plugin.likeness.batch;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
    @TempDir
    Path folder;

    private Recipe read(String json) throws IOException {
        return Recipe.read(Files.writeString(folder.resolve("run.json"), json.replace('\'', '"')));
    }

    @Test
    void aFileMayNameJustWhatDiffers() throws IOException {
        Recipe expected = Recipe.of("sparse").detector("blob").set("max-gap", 2).set("channel", 1);
        assertTrue(expected.isSameAs(read("\uFEFF{'tracker':'sparse','parameters':{'max-gap':2},"
                + "'detector':{'key':'blob','parameters':{'channel':1}}}")));
    }

    @Test
    void anotherTrackerKeepsTheSharedValues() {
        assertTrue(Recipe.of("sparse")
                .set("max-gap", 2)
                .tracker("auto")
                .isSameAs(Recipe.of("auto").set("max-gap", 2)));
    }

    @Test
    void aTrainedFileIsFoundFromAnyWorkingFolder() throws IOException {
        Recipe saved = read("{'tracker':'auto','inputs':['m.tif','models/t.hog'],"
                + "'detector':{'key':'hog','parameters_given':{'model':'t.hog'}}}");
        assertTrue(saved.isSameAs(Recipe.of("auto").detector("hog").set("model", folder.resolve("models/t.hog"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'tracker': | line 1",
                "[] | names no tracker",
                "{'tracker':'best'} | no 'best'",
                "{'tracker':'auto','format':2} | newer",
                "{'tracker':'auto','parameters_given':{'max-gap':[1]}} | max-gap",
                "{'tracker':'auto','parameters_given':{'colour':1}} | no such setting"
            })
    void aBadFileIsNamed(String json, String cause) {
        String message = assertThrows(BadInputException.class, () -> read(json)).getMessage();
        assertTrue(message.contains("run.json") && message.contains(cause), message);
    }
}
