<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-thinwall-study">
    <comment>Thinwall study</comment>
    <sub-class-of type="application/zip"/>
    <icon name="thinwall"/>
    <glob pattern="*.thinwall"/>
  </mime-type>
  <mime-type type="model/step">
    <comment>STEP model</comment>
    <magic><match type="string" offset="0" value="ISO-10303-21;"/></magic>
    <glob pattern="*.step"/>
    <glob pattern="*.stp"/>
  </mime-type>
  <mime-type type="application/x-opencascade-brep">
    <comment>OpenCascade shape</comment>
    <glob pattern="*.brep"/>
  </mime-type>
</mime-info>
