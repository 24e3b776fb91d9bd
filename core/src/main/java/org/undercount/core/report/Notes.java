package org.undercount.core.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.undercount.core.Finding;

/** What a method or a command has to say, gathered for the summary, the result files and the report. Not thread-safe. */
public final class Notes {
    private final List<String> answers = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final List<String> reading = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private boolean trusted = true;

    /** A sentence or two of the summary. The first one is the report's headline. */
    public void answer(String text) {
        answers.add(text);
    }

    /** How far to trust the answer. */
    public void caution(String text) {
        cautions.add(text);
    }

    /** A caution so grave that the command exits with 3. */
    public void distrust(String text) {
        cautions.add(text);
        trusted = false;
    }

    /** How an input file was understood. */
    public void read(String text) {
        reading.add(text);
    }

    public void assume(String text) {
        assumptions.add(text);
    }

    /** A paper or a publisher of data to credit. */
    public void cite(String text) {
        sources.add(text);
    }

    public void find(Finding finding) {
        findings.add(finding);
    }

    public void find(Collection<Finding> more) {
        findings.addAll(more);
    }

    public void show(Section section) {
        sections.add(section);
    }

    /** A small result file, such as {@code coefficients.csv}. */
    public void write(String fileName, Table table) {
        tables.put(fileName, table);
    }

    public void addAll(Notes other) {
        answers.addAll(other.answers);
        cautions.addAll(other.cautions);
        reading.addAll(other.reading);
        assumptions.addAll(other.assumptions);
        sources.addAll(other.sources);
        findings.addAll(other.findings);
        sections.addAll(other.sections);
        tables.putAll(other.tables);
        trusted &= other.trusted;
    }

    /** A copy without the first answer, for a caller that words its own. */
    public Notes withoutHeadline() {
        Notes rest = new Notes();
        rest.addAll(this);
        rest.answers.remove(0);
        return rest;
    }

    public List<String> answers() {
        return once(answers);
    }

    public List<String> cautions() {
        return once(cautions);
    }

    public List<String> reading() {
        return once(reading);
    }

    public List<String> assumptions() {
        return once(assumptions);
    }

    public List<String> sources() {
        return once(sources);
    }

    public List<Finding> findings() {
        return once(findings);
    }

    public List<Section> sections() {
        return List.copyOf(sections);
    }

    public Map<String, Table> tables() {
        return Collections.unmodifiableMap(tables);
    }

    public boolean trusted() {
        return trusted;
    }

    /** Methods run side by side often say the same thing. */
    private static <T> List<T> once(List<T> items) {
        return items.stream().distinct().toList();
    }
}
