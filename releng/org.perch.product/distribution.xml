<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Tycho's products into target/perch, for this machine, and an archive for each platform. -->
<project default="all" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="products" location="target/products/perch"/>
  <property name="mac" value="Eclipse.app/Contents/Eclipse"/>
  <property name="programs" value="perch desktop/add-to-menu runtime/bin/* runtime/lib/jspawnhelper runtime/lib/jexec"/>
  <condition property="arch" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>
  <condition property="here" value="macosx/cocoa/${arch}/${mac}"><os family="mac"/></condition>
  <condition property="here" value="win32/win32/x86_64" else="linux/gtk/${arch}"><os family="windows"/></condition>

  <!-- A licence's text is taken from a jar that carries it. -->
  <macrodef name="licence">
    <attribute name="product"/>
    <attribute name="jar"/>
    <attribute name="entry"/>
    <attribute name="to"/>
    <sequential>
      <copy tofile="@{to}">
        <zipentry name="@{entry}"><fileset dir="${products}/@{product}/plugins" includes="@{jar}_*.jar"/></zipentry>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="assemble">
    <attribute name="product"/>
    <attribute name="into"/>
    <attribute name="launcher"/>
    <sequential>
      <delete dir="@{into}"/>
      <copy todir="@{into}">
        <fileset dir="${products}/@{product}" includes="plugins/** configuration/config.ini configuration/*/bundles.info"/>
        <fileset dir="${root}/releng/distribution" includes="@{launcher} README.md THIRD-PARTY-NOTICES.md licenses/* dropins/*"/>
        <fileset dir="${root}" excludes="**/target/**">
          <include name="LICENSE"/>
          <include name="NOTICE"/>
          <include name="docs/**"/>
          <include name="examples/solver-plugin/**"/>
          <include name="examples/sardinia/README.md"/>
          <include name="examples/sardinia/sardinia.perch"/>
          <include name="examples/sardinia/hubs.csv"/>
          <include name="examples/sardinia/candidates.csv"/>
          <include name="examples/sardinia/deliveries.csv"/>
          <include name="examples/sardinia/new-hubs.perch"/>
          <include name="examples/sardinia/new-hubs/*.csv"/>
        </fileset>
      </copy>
      <copy file="${root}/LICENSE" tofile="@{into}/licenses/Apache-2.0.txt"/>
      <licence jar="wrapped.leaflet" entry="META-INF/resources/webjars/leaflet/1.9.4/LICENSE" to="@{into}/licenses/Leaflet.txt" product="@{product}"/>
      <licence jar="jakarta.annotation-api" entry="META-INF/LICENSE.md" to="@{into}/licenses/EPL-2.0.md" product="@{product}"/>
      <licence jar="com.sun.jna" entry="META-INF/LGPL2.1" to="@{into}/licenses/LGPL-2.1.txt" product="@{product}"/>
      <echo file="@{into}/configuration/config.ini" append="true" message="#Built ${began}${line.separator}"/>
      <fixcrlf srcdir="@{into}" includes="*.cmd" eol="crlf"/>
      <chmod dir="@{into}" includes="perch" perm="755"/>
    </sequential>
  </macrodef>

  <!-- Adds what only some archives have: Java for the platform that builds, and a desktop entry for Linux. -->
  <macrodef name="stage">
    <attribute name="product"/>
    <attribute name="platform"/>
    <attribute name="launcher"/>
    <sequential>
      <local name="native"/>
      <local name="linux"/>
      <condition property="native"><equals arg1="@{product}" arg2="${here}"/></condition>
      <condition property="linux"><contains string="@{platform}" substring="linux"/></condition>
      <assemble product="@{product}" into="target/staging/@{platform}" launcher="@{launcher}"/>
      <runtime if:set="native" into="target/staging/@{platform}/runtime"/>
      <copy if:set="linux" todir="target/staging/@{platform}"><fileset dir="${root}/releng/distribution" includes="desktop/*"/></copy>
      <copy if:set="linux" file="${root}/bundles/org.perch.workbench/icons/logo.svg" tofile="target/staging/@{platform}/desktop/perch.svg"/>
    </sequential>
  </macrodef>

  <!-- It has all of Java SE, since a plugin may use any of it. -->
  <macrodef name="runtime">
    <attribute name="into"/>
    <sequential>
      <exec executable="${java.home}/bin/jlink" resultproperty="jlink" failifexecutionfails="false">
        <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
        <arg line="--no-header-files --no-man-pages --output"/>
        <arg file="@{into}"/>
      </exec>
      <condition property="linked"><equals arg1="${jlink}" arg2="0"/></condition>
      <!-- Perch's class-data archive builds on Java's own, which jlink leaves out. -->
      <exec if:set="linked" executable="${basedir}/@{into}/bin/java" failonerror="true" outputproperty="ignored">
        <arg value="-Xshare:dump"/>
      </exec>
      <delete unless:set="linked" dir="@{into}"/>
      <echo unless:set="linked" level="warning" message="jlink failed, so no archive has a Java of its own. Install this JDK's jmods."/>
    </sequential>
  </macrodef>

  <macrodef name="unix-archive">
    <attribute name="product"/>
    <attribute name="platform"/>
    <sequential>
      <stage product="@{product}" platform="@{platform}" launcher="perch"/>
      <tar destfile="target/perch-${version}-@{platform}.tar.gz" compression="gzip" longfile="gnu">
        <tarfileset dir="target/staging/@{platform}" prefix="perch-${version}-@{platform}" includes="${programs}" filemode="755"/>
        <tarfileset dir="target/staging/@{platform}" prefix="perch-${version}-@{platform}" excludes="${programs}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" unless="this-platform">
    <unix-archive product="linux/gtk/x86_64" platform="linux-x86_64"/>
    <unix-archive product="linux/gtk/aarch64" platform="linux-aarch64"/>
    <unix-archive product="macosx/cocoa/x86_64/${mac}" platform="macos-x86_64"/>
    <unix-archive product="macosx/cocoa/aarch64/${mac}" platform="macos-aarch64"/>
    <stage product="win32/win32/x86_64" platform="windows" launcher="perch.cmd"/>
    <zip destfile="target/perch-${version}-windows-x86_64.zip" level="1">
      <zipfileset dir="target/staging/windows" prefix="perch-${version}-windows-x86_64"/>
    </zip>
    <delete dir="target/staging"/>
  </target>

  <target name="all" depends="archives">
    <assemble product="${here}" into="target/perch" launcher="perch perch.cmd"/>
    <!-- ./perch builds again where a source is newer than this. -->
    <touch file="target/perch/.built" datetime="${began}" pattern="yyyy-MM-dd HH:mm:ss.SSS Z"/>
  </target>
</project>
