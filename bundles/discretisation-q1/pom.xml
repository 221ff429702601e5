<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-discretisation-q1</artifactId>
  <name>Meander Q1 discretisation</name>
  <description>Multilinear finite elements on a mapped lattice.</description>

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
      <artifactId>meander-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
