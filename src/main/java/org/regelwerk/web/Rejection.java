package org.regelwerk.web;

import io.javalin.http.HttpStatus;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;

/** A request that is turned away before any case is looked at. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final Refusal refusal;

    Rejection(HttpStatus status, Refusal refusal) {
        super(refusal);
        this.status = status;
        this.refusal = refusal;
    }

    static Rejection tooLarge() {
        return new Rejection(HttpStatus.CONTENT_TOO_LARGE, Limit.REQUEST_BYTES.refusal(Place.file("request")));
    }

    HttpStatus status() {
        return status;
    }

    Refusal refusal() {
        return refusal;
    }
}
