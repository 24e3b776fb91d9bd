package org.undercount;

/** A bad option or unusable input, for which the command exits with 2. The message names the place and the cure. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadInputException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
