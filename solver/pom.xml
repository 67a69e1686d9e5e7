<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.frostwatch</groupId>
    <artifactId>frostwatch</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>frostwatch-solver</artifactId>
  <name>Frostwatch solver</name>
  <description>Heat, moisture, ice pressure and damage in a porous wall. No I/O.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <!-- The benchmarks compile with the tests, so that they cannot go stale. -->
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For bench/solver.sh: generates JMH's harness, apart from the usual build. -->
    <profile>
      <id>bench</id>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-generator-annprocess</artifactId>
          <version>${jmh.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <properties>
        <maven.compiler.proc>full</maven.compiler.proc>
      </properties>
      <build>
        <directory>target/bench</directory>
      </build>
    </profile>
  </profiles>
</project>
