package org.regelwerk.core;

/** How a {@link Figure} came about. */
public enum Operation {
    /** A number of the formula itself, such as the 1 in 1 + rate. */
    CONSTANT,
    /** A value from the case or from one of its files. */
    INPUT,
    /** A cell of a decision table. */
    CELL,
    /** A value that rules decided, given the operands. */
    DECIDED,
    /** The outcome of a method that is no formula, such as an optimisation or a simulation. */
    COMPUTED,
    /** The one operand, under a name. */
    NAMED,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    /** A hundredth of the operand. */
    PERCENT,
    ABS,
    MIN,
    MAX,
    SUM,
    MEAN,
    MEDIAN,
    /** The first operand rounded half up to as many decimals as the second says. */
    ROUND,
    /** The greatest whole number that is not above the operand. */
    FLOOR,
    /** The present value at the first operand, in per cent, of the others, which start at time 0. */
    NPV,
    /** The internal rate of return, in per cent, of the operands, which start at time 0. */
    IRR
}
