<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.thinwall</groupId><artifactId>parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.thinwall.geometry</module>
    <module>org.thinwall.model</module>
    <module>org.thinwall.trace</module>
    <module>org.thinwall.kernel</module>
    <module>org.thinwall.stage</module>
    <module>org.thinwall.graph</module>
    <module>org.thinwall.faces</module>
    <module>org.thinwall.ribs</module>
    <module>org.thinwall.sheets</module>
    <module>org.thinwall.regions</module>
    <module>org.thinwall.midsurface</module>
    <module>org.thinwall.mesh</module>
    <module>org.thinwall.marks</module>
    <module>org.thinwall.jogl</module>
    <module>org.thinwall.render</module>
    <module>org.thinwall.explain</module>
    <module>org.thinwall.exchange</module>
    <module>org.thinwall.analysis</module>
    <module>org.thinwall.export</module>
    <module>org.thinwall.cli</module>
    <module>org.thinwall.workbench</module>
    <module>org.thinwall.debugger</module>
    <module>org.thinwall.review</module>
  </modules>

  <properties><lint.since17></lint.since17></properties>

  <profiles>
    <!-- Warnings that only later JDKs have are off, so that all JDKs judge the code alike. -->
    <profile>
      <id>jdk21</id>
      <activation><jdk>[21,23)</jdk></activation>
      <properties><lint.since17>,-this-escape</lint.since17></properties>
    </profile>
    <profile>
      <id>jdk23</id>
      <activation><jdk>[23,)</jdk></activation>
      <properties><lint.since17>,-this-escape,-dangling-doc-comments</lint.since17></properties>
    </profile>

    <!-- Plain JUnit tests (no OSGi) for each bundle that has a test/ folder. -->
    <profile>
      <id>plain-tests</id>
      <activation><file><exists>test</exists></file></activation>
      <dependencies>
        <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
        <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
            <executions><execution><id>default-test</id><goals><goal>test</goal></goals></execution></executions>
            <configuration>
              <argLine>-Djava.awt.headless=true -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djogamp.gluegen.UseTempJarCache=false
                -Djava.library.path=${root.dir}/bundles/org.thinwall.jogl/natives/linux-amd64</argLine>
              <systemPropertyVariables>
                <thinwall.root>${root.dir}</thinwall.root>
                <jqwik.database>${project.build.directory}/jqwik</jqwik.database>
                <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Type and null analysis for each bundle that has a src/ folder. -->
    <profile>
      <id>null-analysis</id>
      <activation><file><exists>src</exists></file></activation>
      <build>
        <plugins>
          <!-- Tycho compiles with ECJ. This second compile with javac is only for its errors. -->
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <version>3.14.1</version>
            <executions>
              <execution>
                <id>errorprone</id>
                <phase>process-classes</phase>
                <!-- Not "compile": that goal would replace the module's artifact with this output. -->
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <skip>${checks.skip}</skip>
                  <release>17</release>
                  <compileSourceRoots><root>${project.basedir}/src</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/errorprone</outputDirectory>
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xlint:all,-processing,-path,-classfile,-serial${lint.since17}</arg>
                    <arg>-Werror</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -Xep:RequireExplicitNullMarking:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <showWarnings>true</showWarnings>
          <!-- Suppressions are meant for the second compile, which has other names and other warnings. -->
          <compilerArgs><arg>-warn:-warningToken,resource,discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
