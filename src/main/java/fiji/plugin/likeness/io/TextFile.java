package fiji.plugin.likeness.io;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvValidationException;
import fiji.plugin.likeness.task.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one place that decodes text: the encodings, line ends and separators that editors and spreadsheets write. */
public final class TextFile {
    private static final Pattern SKIPPED = Pattern.compile("(?s)[\\s,;\"]*|\\s*#.*|\"?sep=.\"?");
    private static final int LINES_TO_JUDGE = 50;

    private TextFile() {}

    /** The text without its byte-order mark, and with every line end as a line feed. */
    public static String decode(Path file) {
        try {
            String text = decode(Files.readAllBytes(file));
            if (text.indexOf('\0') >= 0) {
                throw new BadInputException(file + ": not a text file");
            }
            return text.replace("\uFEFF", "").replace("\u001A", "").replaceAll("\r+\n|\r", "\n");
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** The lines that hold something, split into trimmed cells. Those that start with # are comments. */
    static List<Line> lines(Path file) {
        List<String> raw = decode(file)
                .lines()
                .map(line -> SKIPPED.matcher(line).matches() ? "" : line)
                .toList();
        char separator = separator(raw);
        String text = raw.stream()
                .map(line -> separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line)
                .collect(Collectors.joining("\n"));
        List<Line> lines = new ArrayList<>();
        int number = 1;
        try (CSVReader reader = new CSVReaderBuilder(new StringReader(text))
                .withCSVParser(
                        new RFC4180ParserBuilder().withSeparator(separator).build())
                .build()) {
            for (String[] cells = reader.readNext(); cells != null; cells = reader.readNext()) {
                List<String> trimmed = Stream.of(cells).map(TextFile::trim).toList();
                if (!trimmed.stream().allMatch(String::isEmpty)) {
                    lines.add(new Line(file, number, trimmed, separator != ','));
                }
                number = (int) reader.getLinesRead() + 1;
            }
        } catch (IOException | CsvValidationException e) {
            throw new BadInputException(file + ", line " + number + ": a quotation mark is never closed", e);
        }
        return lines;
    }

    private static String trim(String cell) {
        String text = cell.replace('\u00A0', ' ').replace("\u200B", "").strip();
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).strip()
                : text;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            // Numbers and column names are the same in every legacy code page.
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** The separator that most lines have. The comma comes last, as it may also be the decimal mark. */
    private static char separator(List<String> lines) {
        List<String> sample = lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(LINES_TO_JUDGE)
                .toList();
        for (char mark : new char[] {';', '\t', '|', ','}) {
            if (2 * sample.stream().filter(line -> line.indexOf(mark) >= 0).count() >= sample.size()) {
                return mark;
            }
        }
        return ' ';
    }
}
