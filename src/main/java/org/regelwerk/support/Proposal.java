package org.regelwerk.support;

import java.util.List;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.facts.Asking;
import org.regelwerk.hydro.Project;
import org.regelwerk.support.ContributionFacts.Application;

/**
 * A project of any technology, as the tables see it that hold for all. An {@link Application} puts this question itself.
 * For another technology, insert this in its place, with an application that has no type of plant.
 */
public record Proposal(
        @Field int year,
        @Field(list = "SupportedTechnology") Code technology,
        @Field Project project,
        Application application)
        implements Asking {

    static final String HYDRO = "HYDRO";

    public static Proposal of(Code technology, Application application) {
        return new Proposal(application.year(), technology, application.project(), application);
    }

    @Override
    public List<TechnologyFacts.OtherProposal> questions() {
        return technology.name().equals(HYDRO)
                ? List.of()
                : List.of(new TechnologyFacts.OtherProposal(year, technology, project, application));
    }
}
