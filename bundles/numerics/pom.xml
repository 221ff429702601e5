<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-numerics</artifactId>
  <name>Meander numerics</name>
  <description>The kit for authors of bases and solvers, and the discretisation beneath it.</description>

  <properties>
    <maven.source.skip>false</maven.source.skip>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-ejml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-support</artifactId>
    </dependency>
  </dependencies>
</project>
