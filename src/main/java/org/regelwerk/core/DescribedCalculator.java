package org.regelwerk.core;

/** A calculator that is given its name and its input once. */
public abstract class DescribedCalculator<I extends Record, R extends Record> implements Calculator<I, R> {
    private final String kind;
    private final Text title;
    private final Country country;
    private final Class<I> inputType;

    protected DescribedCalculator(String kind, Text title, Country country, Class<I> inputType) {
        this.kind = kind;
        this.title = title;
        this.country = country;
        this.inputType = inputType;
    }

    @Override
    public String kind() {
        return kind;
    }

    @Override
    public Text title() {
        return title;
    }

    @Override
    public Country country() {
        return country;
    }

    @Override
    public Class<I> inputType() {
        return inputType;
    }
}
