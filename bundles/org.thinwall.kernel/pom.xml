<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.thinwall</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.thinwall.kernel</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <!-- Generated code is not held to our warnings. The second compile still checks src/. -->
        <configuration><failOnWarning>false</failOnWarning></configuration>
      </plugin>
      <!-- Make knows which of its files are stale, so they outlive a clean build. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.4.0</version>
        <configuration>
          <excludeDefaultDirectories>true</excludeDefaultDirectories>
          <filesets><fileset><directory>target</directory><excludes><exclude>native/**</exclude></excludes></fileset></filesets>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>make-native</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <pathconvert property="javacpp.jar">
                  <path refid="maven.plugin.classpath"/>
                  <regexpmapper from="^.*/javacpp-[^/]*\.jar$" to="\0"/>
                </pathconvert>
                <exec executable="nproc" outputproperty="cores"/>
                <exec executable="make" dir="${project.basedir}/native" failonerror="true">
                  <arg value="--silent"/>
                  <arg value="--jobs=${cores}"/>
                  <arg value="JAVA_HOME=${java.home}"/>
                  <arg value="JAVACPP=${javacpp.jar}"/>
                </exec>
                <copy file="${project.build.directory}/native/libjniOcct.so"
                    todir="${project.build.outputDirectory}/org/thinwall/kernel/occt/linux-x86_64"/>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>org.bytedeco</groupId><artifactId>javacpp</artifactId><version>1.5.14</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
