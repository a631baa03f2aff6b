<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perch</groupId>
    <artifactId>perch-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.perch.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Runs the test folder of every bundle, outside OSGi and on one class path. Not shipped.</description>

  <properties>
    <scip.os>linux</scip.os>
    <scip.arch>x86_64</scip.arch>
    <swt.ws>gtk</swt.ws>
  </properties>

  <dependencies>
    <!-- The target platform puts every platform's SWT on the class path, so this machine's must come first. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.${swt.ws}.${scip.os}.${scip.arch}</artifactId>
      <version>3.132.0</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>7.1.0</version><scope>test</scope>
      <!-- The framework itself brings later versions of these. -->
      <exclusions><exclusion><groupId>org.osgi</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The fragments and libraries that only the features name. -->
          <environments combine.self="override"/>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.perch.feature.core</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.perch.feature.solvers</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.perch.feature.workbench</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>test-resources</id>
            <phase>process-test-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${project.build.testOutputDirectory}">
                  <fileset dir=".." includes="*/test/**" excludes="**/*.java"/>
                  <cutdirsmapper dirs="2"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>all-tests</id>
            <phase>test-compile</phase>
            <goals><goal>testCompile</goal></goals>
            <configuration>
              <compileSourceRoots><root>${perch.root}/bundles</root></compileSourceRoots>
              <testIncludes><include>*/test/**/*.java</include></testIncludes>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>all-tests</id>
            <phase>test</phase>
            <goals><goal>test</goal></goals>
            <configuration>
              <includes><include>**/*Test.java</include><include>**/*Tests.java</include><include>**/*Properties.java</include></includes>
              <failIfNoTests>true</failIfNoTests>
              <systemPropertyVariables>
                <perch.root>${perch.root}</perch.root>
                <perch.scip.dir>${perch.root}/bundles/org.perch.milp.scip.${scip.os}.${scip.arch}/native</perch.scip.dir>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><scip.os>macosx</scip.os><swt.ws>cocoa</swt.ws></properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation><os><family>windows</family></os></activation>
      <properties><scip.os>win32</scip.os><swt.ws>win32</swt.ws></properties>
    </profile>
    <profile>
      <id>aarch64</id>
      <activation><os><arch>aarch64</arch></os></activation>
      <properties><scip.arch>aarch64</scip.arch></properties>
    </profile>
  </profiles>
</project>
