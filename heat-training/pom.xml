<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.heatecg</groupId>
    <artifactId>heat-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>heat-training</artifactId>
  <name>HEAT training</name>
  <description>Refits the library's numbers and scores them on unseen patients. Not published.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.heatecg</groupId>
      <artifactId>heat-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.heatecg</groupId>
      <artifactId>heat-eval</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.heatecg</groupId>
      <artifactId>heat-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.heatecg</groupId>
      <artifactId>heat-models</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.heatecg</groupId>
      <artifactId>heat-paper</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.heatecg</groupId>
      <artifactId>heat-signal</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
