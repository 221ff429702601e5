<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-input</artifactId>
  <name>Meander input</name>
  <description>Reads case files, expressions and data files.</description>

  <dependencies>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
