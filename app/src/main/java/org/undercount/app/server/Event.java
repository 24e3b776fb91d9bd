package org.undercount.app.server;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.undercount.workflow.input.FileColumns;

/** What a worker tells the server, one line of JSON each. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(Event.Advance.class),
    @JsonSubTypes.Type(Event.Columns.class),
    @JsonSubTypes.Type(Event.End.class)
})
sealed interface Event {
    record Advance(String stage, double fraction) implements Event {}

    /** Sent before the work, so that the dashboard can offer corrections even if the file is then refused. */
    record Columns(FileColumns columns) implements Event {}

    record End(Outcome outcome) implements Event {}
}
