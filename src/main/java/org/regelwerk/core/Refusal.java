package org.regelwerk.core;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bad input or a faulty rulebook. The message has one line for each problem. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        this.problems = List.copyOf(problems);
    }

    public static Refusal of(Place place, Text message) {
        return new Refusal(List.of(Problem.error(place, message)));
    }

    /** Refuses a field of the case, named by its dotted path. */
    public static Refusal of(String field, Text message) {
        return of(Place.field(field), message);
    }

    /** The refusal itself, or for any other failure one that says that the fault is the product's. */
    public static Refusal from(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return of(Place.NOWHERE, Text.key("core.javaRanOutOfMemory")).causedBy(thrown);
        }
        return thrown instanceof Refusal refusal
                ? refusal
                : of(Place.NOWHERE, Text.key("core.regelwerkItselfFailed", thrown.toString()))
                        .causedBy(thrown);
    }

    /** A file that could not be read, with the reason in plain words. */
    public static Refusal unreadable(String file, IOException cause) {
        return of(Place.file(file), Text.key("core.cannotBeRead", reason(cause)))
                .causedBy(cause);
    }

    /** A file that could not be written, with the reason in plain words. */
    public static Refusal unwritable(String file, IOException cause) {
        return of(Place.file(file), Text.key("core.cannotBeWritten", reason(cause)))
                .causedBy(cause);
    }

    private static Text reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return Text.key("core.noSuchFile");
        } else if (cause instanceof AccessDeniedException) {
            return Text.key("core.permissionIsDenied");
        } else if (cause instanceof java.nio.file.FileAlreadyExistsException) {
            return Text.key("core.fileIsInWay", String.valueOf(cause.getMessage()));
        } else if (cause instanceof java.nio.file.FileSystemException failure && failure.getReason() != null) {
            return Text.plain(failure.getReason());
        }
        return Text.plain(String.valueOf(cause.getMessage()));
    }

    /** Keeps the technical cause for {@code --debug}. */
    public Refusal causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    public List<Problem> problems() {
        return problems;
    }

    public String message(Style style) {
        return problems.stream().map(problem -> problem.text().in(style)).collect(Collectors.joining("\n"));
    }

    @Override
    public String getMessage() {
        return message(Style.ENGLISH);
    }

    /** A serialised refusal keeps its problems as English sentences. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(
                problems.stream().map(problem -> problem.text().toString()).toArray(String[]::new));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        problems = Stream.of((String[]) in.readObject())
                .map(sentence -> Problem.error(Place.NOWHERE, Text.plain(sentence)))
                .toList();
    }
}
