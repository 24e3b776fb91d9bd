package org.undercount.core;

/** A bad option or unusable input. The message is shown as it is, so it names the place and the cure. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
