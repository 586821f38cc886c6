<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.thinwall.workbench.product"/>
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-thinwall"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS"
      value="-Djava.awt.headless=true -Djava.library.path=${workspace_loc:org.thinwall.kernel}/target/native -Dthinwall.samples=${workspace_loc:releng}/../samples"/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables"><mapEntry key="GDK_BACKEND" value="x11"/></mapAttribute>
</launchConfiguration>
