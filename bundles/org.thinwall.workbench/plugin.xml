<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Thinwall" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Thinwall"/>
      <property name="applicationXMI" value="org.thinwall.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.thinwall.workbench/org.thinwall.workbench.LifeCycle"/>
      <property name="cssTheme" value="org.thinwall.theme.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.thinwall.theme.light" label="Light" basestylesheeturi="css/light.css"/>
    <!-- With "dark" in its id, a theme makes GTK's own controls dark too. -->
    <theme id="org.thinwall.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
</plugin>
