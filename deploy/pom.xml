<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.frostwatch</groupId>
    <artifactId>frostwatch</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>frostwatch-deploy</artifactId>
  <packaging>pom</packaging>
  <name>Frostwatch packages</name>
  <description>The .deb and the tarball.</description>

  <dependencies>
    <dependency>
      <groupId>org.frostwatch</groupId>
      <artifactId>frostwatch-agent</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The agent runs with it, and the parent would confine it to tests. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="version" value="${project.version}"/>
                <ant antfile="${project.basedir}/stage.xml" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.vafer</groupId>
        <artifactId>jdeb</artifactId>
        <version>1.15</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>jdeb</goal>
            </goals>
            <configuration>
              <skipPOMs>false</skipPOMs>
              <attach>false</attach>
              <controlDir>${project.basedir}/debian</controlDir>
              <deb>${project.build.directory}/frostwatch_${project.version}_all.deb</deb>
              <dataSet>
                <data>
                  <type>archive</type>
                  <src>${project.build.directory}/stage/deb.tar</src>
                </data>
                <data>
                  <type>link</type>
                  <linkName>/usr/bin/frostwatch</linkName>
                  <linkTarget>../lib/frostwatch/frostwatch</linkTarget>
                </data>
              </dataSet>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
