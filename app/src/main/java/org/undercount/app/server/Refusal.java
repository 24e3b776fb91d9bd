package org.undercount.app.server;

import io.javalin.http.HttpStatus;

/** A request that is turned down, with the reason and the cure for the client. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
