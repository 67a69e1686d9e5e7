<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by pom.xml. Writes the tarball, and the files of the .deb as target/stage/deb.tar. -->
<project name="stage" default="all">
  <property name="stage" location="target/stage"/>
  <property name="app" location="${stage}/app"/>
  <property name="doc" location="${stage}/doc"/>

  <target name="all" depends="program,manual,tarball,deb"/>

  <!-- Unpacks the libraries of one os.arch, for which each project has a name of its own. -->
  <macrodef name="natives">
    <attribute name="arch"/>
    <attribute name="sqlite"/>
    <attribute name="jna"/>
    <attribute name="pi4j"/>
    <sequential>
      <unzip dest="${app}/native/linux-@{arch}">
        <fileset dir="${app}/lib" includes="sqlite-jdbc-*.jar jna-*.jar pi4j-library-*.jar"/>
        <patternset includes="org/sqlite/native/Linux/@{sqlite}/*.so com/sun/jna/linux-@{jna}/*.so lib/@{pi4j}/*/*.so"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="program">
    <delete dir="${stage}"/>
    <copy todir="${app}/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
    <move todir="${app}" flatten="true">
      <fileset dir="${app}/lib" includes="frostwatch.jar frostwatch-agent-*.jar"/>
      <mergemapper to="frostwatch.jar"/>
    </move>
    <copy todir="${app}/examples"><fileset dir="../examples" excludes="**/*.db*"/></copy>
    <natives arch="aarch64" sqlite="aarch64" jna="aarch64" pi4j="aarch64"/>
    <!-- SQLite's armv6 build has hard floats, and so serves every armhf. -->
    <natives arch="arm" sqlite="armv6" jna="arm" pi4j="armhf"/>
    <natives arch="amd64" sqlite="x86_64" jna="x86-64" pi4j="none"/>
  </target>

  <macrodef name="notices">
    <attribute name="of"/>
    <sequential>
      <unzip dest="${doc}/licenses/@{of}">
        <fileset dir="${app}/lib" includes="@{of}-*.jar"/>
        <patternset includes="**/LICENSE* **/NOTICE* about.html META-INF/AL2.0 META-INF/LGPL2.1"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="manual">
    <copy todir="${doc}">
      <fileset dir=".." includes="README.md LICENSE* docs/** deploy/dashboards/** deploy/prometheus-rules.yml"/>
      <fileset file="THIRD-PARTY.txt"/>
    </copy>
    <notices of="fastcsv"/>
    <notices of="jna"/>
    <notices of="org.eclipse.paho.client.mqttv3"/>
    <notices of="pi4j-core"/>
    <notices of="slf4j-api"/>
    <notices of="sqlite-jdbc"/>
    <copy file="${doc}/licenses/jna/AL2.0" tofile="${doc}/licenses/Apache-2.0.txt"/>
    <copy file="${doc}/licenses/jna/LGPL2.1" tofile="${doc}/licenses/LGPL-2.1.txt"/>
  </target>

  <target name="tarball">
    <fixcrlf file="frostwatch.cmd" destdir="${stage}" eol="crlf"/>
    <tar destfile="target/frostwatch-${version}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset file="frostwatch" prefix="frostwatch-${version}" filemode="755"/>
      <tarfileset file="${stage}/frostwatch.cmd" prefix="frostwatch-${version}"/>
      <tarfileset dir="${app}" prefix="frostwatch-${version}"/>
      <tarfileset dir="${doc}" prefix="frostwatch-${version}"/>
    </tar>
  </target>

  <target name="deb">
    <!-- SQLite's builds for twenty platforms are 12 MB, and native/ has the three that are needed. -->
    <pathconvert property="sqlite">
      <fileset dir="${app}/lib" includes="sqlite-jdbc-*.jar"/>
      <flattenmapper/>
    </pathconvert>
    <zip destfile="${stage}/${sqlite}">
      <zipfileset src="${app}/lib/${sqlite}" excludes="org/sqlite/native/**"/>
    </zip>
    <tar destfile="${stage}/deb.tar" longfile="gnu">
      <tarfileset file="frostwatch" prefix="usr/lib/frostwatch" filemode="755"/>
      <tarfileset file="site.toml" prefix="usr/lib/frostwatch"/>
      <tarfileset dir="${app}" prefix="usr/lib/frostwatch" excludes="lib/${sqlite}"/>
      <tarfileset file="${stage}/${sqlite}" prefix="usr/lib/frostwatch/lib"/>
      <tarfileset dir="../systemd" includes="*.service" prefix="lib/systemd/system"/>
      <tarfileset dir="../systemd" includes="journald.conf.d/*" prefix="usr/lib/frostwatch"/>
      <tarfileset dir="${doc}" prefix="usr/share/doc/frostwatch"/>
      <tarfileset file="THIRD-PARTY.txt" fullpath="usr/share/doc/frostwatch/copyright"/>
    </tar>
  </target>
</project>
