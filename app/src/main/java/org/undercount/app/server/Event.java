package org.undercount.app.server;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What a worker tells the server, one line of JSON each. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({@JsonSubTypes.Type(Event.Advance.class), @JsonSubTypes.Type(Event.End.class)})
sealed interface Event {
    record Advance(String stage, double fraction) implements Event {}

    record End(Outcome outcome) implements Event {}
}
