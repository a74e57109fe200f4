package org.regelwerk.web;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.workspace.Adoption;
import org.regelwerk.archive.workspace.Draft;
import org.regelwerk.archive.workspace.Workspace;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Text;
import org.regelwerk.rulebook.plain.Trust;

/** The rulebooks that a server can ask: the one in force, and in a workspace its drafts and those of its history. */
final class Rulebooks {

    private static final int KEPT_OPEN = 4;

    private final LiveRulebook inForce;
    private final @Nullable Workspace workspace;
    private final Trust trust;
    private final Map<Path, LiveRulebook> others = new LinkedHashMap<>(KEPT_OPEN, 1, true);

    /** @param folder null for the copy in the jar */
    Rulebooks(@Nullable Path folder, @Nullable Workspace workspace, Trust trust) {
        this.inForce = new LiveRulebook(folder, trust);
        this.workspace = workspace;
        this.trust = trust;
    }

    Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace);
    }

    Trust trust() {
        return trust;
    }

    Regelwerk now() {
        workspace().ifPresent(Workspace::settled);
        return inForce.now();
    }

    Regelwerk atStart() {
        return inForce.atStart();
    }

    /** Something that changes with every save of the rulebook in force. */
    String state() {
        return Sha256.of(inForce.state());
    }

    Regelwerk of(Draft draft) {
        return in(draft.folder()).now();
    }

    Regelwerk of(Adoption entry) {
        Regelwerk adopted = in(entry.folder()).now();
        entry.requireUnaltered(adopted.rulebook());
        return adopted;
    }

    /** What a draft is held against: the last adoption, so that edits by hand count among its changes. */
    Regelwerk lastAdopted() {
        Regelwerk now = now();
        return unadopted(now).map(this::of).orElse(now);
    }

    /** The last adoption, if the rulebook in force is no longer that. */
    Optional<Adoption> unadopted(Regelwerk now) {
        return workspace().stream()
                .flatMap(each -> each.history().stream())
                .reduce((earlier, later) -> later)
                .filter(last -> !last.fingerprint().equals(now.rulebook().fingerprint()));
    }

    /** The one that a request names by {@code asKnown} or {@code draft}, or else the one in force. */
    Regelwerk askedFor(Exchange exchange) {
        String when = exchange.parameter("asKnown");
        String draft = exchange.parameter("draft");
        if (namesNone(exchange)) {
            return now();
        } else if (workspace == null || (!when.isEmpty() && !draft.isEmpty())) {
            throw Refusal.of(Place.file("request"), Text.key("web.asKnownNeedsWorkspace"));
        }
        return when.isEmpty() ? of(workspace.existing(draft)) : of(workspace.asKnown(when));
    }

    /** Work without side effects, under the rulebook that a request asks for. */
    <T> T under(Exchange exchange, Function<Regelwerk, T> work) {
        return workspace == null && namesNone(exchange) ? inForce.under(work) : work.apply(askedFor(exchange));
    }

    private static boolean namesNone(Exchange exchange) {
        return exchange.parameter("asKnown").isEmpty()
                && exchange.parameter("draft").isEmpty();
    }

    private synchronized LiveRulebook in(Path folder) {
        LiveRulebook live = others.computeIfAbsent(folder, key -> new LiveRulebook(folder, trust));
        if (others.size() > KEPT_OPEN) {
            others.remove(others.keySet().iterator().next());
        }
        return live;
    }
}
