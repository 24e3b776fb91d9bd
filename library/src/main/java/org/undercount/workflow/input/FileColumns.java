package org.undercount.workflow.input;

import java.util.List;
import java.util.Map;
import org.undercount.core.InputException;
import org.undercount.core.Progress;
import org.undercount.core.option.Options;
import org.undercount.io.Source;
import org.undercount.io.read.TestingFile;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.ReadSettings;

/**
 * What a form needs to let a user correct how a testing file is read.
 *
 * @param names the header; empty when the file cannot be opened, or the sheet is not yet chosen
 * @param roles every role that {@code --column} takes
 * @param chosen the column now in each role, where there is one
 * @param sheets empty unless the file is a workbook
 */
public record FileColumns(List<String> names, List<String> roles, Map<String, String> chosen, List<String> sheets) {
    /** Reads only the first rows, and refuses nothing: a run does that, with its reason. */
    public static FileColumns of(Source source, Options options) {
        List<String> sheets = List.of();
        try {
            sheets = InputTable.sheets(source);
            InputTable table = TestingFile.open(source, settings(options));
            return new FileColumns(table.names(), ReadOptions.ROLES, TestingFile.roles(table), sheets);
        } catch (InputException unreadable) {
            return new FileColumns(List.of(), ReadOptions.ROLES, Map.of(), sheets);
        }
    }

    private static ReadSettings settings(Options options) {
        try {
            return ReadOptions.settings(options, Progress.NONE, name -> true);
        } catch (InputException badOption) {
            return ReadSettings.DEFAULT;
        }
    }
}
