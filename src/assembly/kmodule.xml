<?xml version="1.0" encoding="UTF-8"?>
<!-- One session for each topic. The build puts the rules and the tables' DRL on the class path. -->
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <configuration>
    <!-- The rules only insert facts. -->
    <property key="drools.propertySpecific" value="DISABLED"/>
  </configuration>
  <kbase name="org.regelwerk.wacc" packages="org.regelwerk.tables.wacc.*, org.regelwerk.rules.wacc, org.regelwerk.queries.wacc">
    <ksession name="wacc"/>
  </kbase>
  <kbase name="org.regelwerk.rates" packages="org.regelwerk.tables.wacc.publishedrates.*, org.regelwerk.queries.rates">
    <ksession name="rates"/>
  </kbase>
  <kbase name="org.regelwerk.hydro" packages="org.regelwerk.tables.hydro.*, org.regelwerk.tables.wacc.publishedrates.t_publishedrates, org.regelwerk.rules.hydro, org.regelwerk.queries.hydro">
    <ksession name="hydro"/>
  </kbase>
  <kbase name="org.regelwerk.support" packages="org.regelwerk.tables.support.*, org.regelwerk.tables.wacc.publishedrates.*, org.regelwerk.rules.support, org.regelwerk.queries.support">
    <ksession name="support"/>
  </kbase>
  <kbase name="org.regelwerk.wind" packages="org.regelwerk.tables.wind.*, org.regelwerk.rules.wind, org.regelwerk.queries.wind">
    <ksession name="wind"/>
  </kbase>
  <kbase name="org.regelwerk.pv" packages="org.regelwerk.tables.pv.*, org.regelwerk.rules.pv, org.regelwerk.queries.pv, org.regelwerk.kinds.pvtariff, org.regelwerk.tables.pvtariff.*, org.regelwerk.rules.pvtariff">
    <ksession name="pv"/>
  </kbase>
  <kbase name="org.regelwerk.pv-tariff" packages="org.regelwerk.kinds.pvtariff, org.regelwerk.tables.pvtariff.*, org.regelwerk.rules.pvtariff, org.regelwerk.queries.pvtariff">
    <ksession name="pv-tariff"/>
  </kbase>
  <kbase name="org.regelwerk.pv-one-off" packages="org.regelwerk.kinds.pvoneoff, org.regelwerk.tables.pvoneoff.*, org.regelwerk.rules.pvoneoff, org.regelwerk.queries.pvoneoff">
    <ksession name="pv-one-off"/>
  </kbase>
</kmodule>
