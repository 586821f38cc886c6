<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.thinwall</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.thinwall.kernel</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <occt.include>/usr/include/opencascade</occt.include>
    <occt.link>-lTKernel,-lTKMath,-lTKG2d,-lTKG3d,-lTKBRep,-lTKTopAlgo,-lTKMesh,-lTKGeomBase,-lTKGeomAlgo,-lTKPrim,-lTKIGES,-lTKShHealing,-lTKBO,-lTKLCAF,-lTKCAF,-lTKSTEPBase,-lTKXCAF,-lTKXSBase,-lTKSTEP,-lTKXDESTEP</occt.link>
  </properties>
  <build>
    <plugins>
      <!-- JavaCPP's builder runs through Ant, which can skip the slow C++ compile while nothing has changed. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>compile-native</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <property name="built" value="${project.build.directory}/native"/>
                <uptodate property="fresh" targetfile="${built}/libjniOcct.so">
                  <srcfiles dir="${project.basedir}" includes="native/*,pom.xml,src/**/Occt.java"/>
                </uptodate>
                <java unless:set="fresh" classname="org.bytedeco.javacpp.tools.Builder" fork="true" failonerror="true"
                    classpathref="maven.plugin.classpath">
                  <arg value="-classpath"/><arg value="${project.build.outputDirectory}"/>
                  <arg value="-d"/><arg value="${built}"/>
                  <arg value="-Dplatform.includepath=${project.basedir}/native"/>
                  <arg value="-Xcompiler"/><arg value="-isystem${occt.include}"/>
                  <arg value="-Xcompiler"/><arg value="-Werror"/>
                  <arg value="-Xcompiler"/><arg value="-Wl,--no-undefined,--no-as-needed,--disable-new-dtags"/>
                  <arg value="-Xcompiler"/><arg value="-Wl,${occt.link}"/>
                  <arg value="org.thinwall.kernel.Occt"/>
                </java>
                <copy file="${built}/libjniOcct.so" todir="${project.build.outputDirectory}/org/thinwall/kernel/linux-x86_64"/>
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
