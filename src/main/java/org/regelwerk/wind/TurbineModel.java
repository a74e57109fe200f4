package org.regelwerk.wind;

/** What gives a turbine its hours and its main investment. */
public enum TurbineModel {
    CLASS,
    TREND
}
