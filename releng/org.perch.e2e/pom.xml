<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perch</groupId>
    <artifactId>perch-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.perch.e2e</artifactId>
  <description>Tests that start the built product as a user would.</description>

  <dependencies>
    <!-- Only so that the product is built first. -->
    <dependency>
      <groupId>org.perch</groupId>
      <artifactId>org.perch.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource><directory>test</directory><excludes><exclude>**/*.java</exclude></excludes></testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions><execution><id>default-jar</id><phase>none</phase></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <perch.root>${perch.root}</perch.root>
                <perch.home>${perch.root}/releng/org.perch.product/target/perch</perch.home>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>name-skipped-tests</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <concat>
                  <fileset dir="${perch.root}" includes="*/*/target/surefire-reports/*.xml"/>
                  <filterchain>
                    <linecontainsregexp><regexp pattern="&lt;skipped"/></linecontainsregexp>
                    <replaceregex pattern="^.*(Assumption failed: |AbortedException: |message=&quot;)([^&quot;]*).*" replace="Skipped tests: \2"/>
                    <sortfilter/>
                    <uniqfilter/>
                  </filterchain>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
