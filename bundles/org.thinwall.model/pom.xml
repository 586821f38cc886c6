<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.thinwall</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.thinwall.model</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <!-- Generated code is not held to our warnings. The second compile still checks src/. -->
        <configuration><failOnWarning>false</failOnWarning></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.4.0</version>
        <configuration><filesets><fileset><directory>src-gen</directory></fileset></filesets></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>generate-emf</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <uptodate property="fresh" targetfile="${project.basedir}/src-gen/.stamp">
                  <srcfiles dir="${project.basedir}" includes="model/*,pom.xml"/>
                  <srcfiles dir="${root.dir}/releng/emfgen"/>
                </uptodate>
                <sequential unless:set="fresh">
                  <delete dir="${project.basedir}/src-gen"/>
                  <java sourcefile="${root.dir}/releng/emfgen/EmfGen.java" fork="true" failonerror="true" classpathref="maven.plugin.classpath">
                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                    <arg value="${project.basedir}"/>
                    <arg value="model/thinwall.genmodel"/>
                  </java>
                  <touch file="${project.basedir}/src-gen/.stamp"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <!-- All pinned: the EMF poms use open version ranges. -->
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore</artifactId><version>2.46.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen</artifactId><version>2.28.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.46.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.43.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.41.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId><version>3.44.0</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
