<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thinwall.feature" label="Thinwall" version="0.1.0.qualifier">
  <plugin id="org.thinwall.geometry" version="0.0.0"/>
  <plugin id="org.thinwall.model" version="0.0.0"/>
  <plugin id="org.thinwall.trace" version="0.0.0"/>
  <plugin id="org.thinwall.kernel" version="0.0.0"/>
  <plugin id="org.thinwall.stage" version="0.0.0"/>
  <plugin id="org.thinwall.graph" version="0.0.0"/>
  <plugin id="org.thinwall.faces" version="0.0.0"/>
  <plugin id="org.thinwall.ribs" version="0.0.0"/>
  <plugin id="org.thinwall.sheets" version="0.0.0"/>
  <plugin id="org.thinwall.regions" version="0.0.0"/>
  <plugin id="org.thinwall.midsurface" version="0.0.0"/>
  <plugin id="org.thinwall.mesh" version="0.0.0"/>
  <plugin id="org.thinwall.marks" version="0.0.0"/>
  <plugin id="org.thinwall.jogl" version="0.0.0"/>
  <plugin id="org.thinwall.exchange" version="0.0.0"/>
  <plugin id="org.thinwall.analysis" version="0.0.0"/>
  <plugin id="org.thinwall.export" version="0.0.0"/>
  <plugin id="org.thinwall.cli" version="0.0.0"/>
  <plugin id="org.thinwall.render" version="0.0.0"/>
  <plugin id="org.thinwall.explain" version="0.0.0"/>
  <plugin id="org.thinwall.workbench" version="0.0.0"/>
  <plugin id="org.thinwall.debugger" version="0.0.0"/>
  <plugin id="org.thinwall.review" version="0.0.0"/>
  <!-- Needed at run time but imported by no bundle above. What these import is added automatically. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" os="linux" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
</feature>
