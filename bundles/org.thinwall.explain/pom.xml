<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.thinwall</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.thinwall.explain</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
