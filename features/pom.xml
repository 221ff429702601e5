<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meander</groupId>
    <artifactId>meander</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>meander-features</artifactId>
  <packaging>pom</packaging>
  <name>Meander Karaf features</name>
  <description>The features descriptor and the KAR.</description>

  <properties>
    <quick>false</quick>
    <descriptor>${project.build.directory}/feature/feature.xml</descriptor>
  </properties>

  <dependencies>
    <!-- Brings every bundle with it. -->
    <dependency>
      <groupId>org.meander</groupId>
      <artifactId>meander-launcher</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf.features</groupId>
      <artifactId>framework</artifactId>
      <version>${karaf.version}</version>
      <type>kar</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>descriptor</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/feature</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/feature</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <version>${karaf.version}</version>
        <executions>
          <execution>
            <id>kar</id>
            <phase>package</phase>
            <goals>
              <goal>kar</goal>
            </goals>
            <configuration>
              <featuresFile>${descriptor}</featuresFile>
              <ignoreDependencyFlag>true</ignoreDependencyFlag>
              <classifier>karaf</classifier>
              <finalName>meander-${project.version}</finalName>
            </configuration>
          </execution>
          <execution>
            <id>resolve</id>
            <phase>verify</phase>
            <goals>
              <goal>verify</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>mvn:org.apache.karaf.features/framework/${karaf.version}/xml/features</descriptor>
                <descriptor>mvn:org.apache.karaf.features/standard/${karaf.version}/xml/features</descriptor>
                <descriptor>file:${descriptor}</descriptor>
              </descriptors>
              <distribution>org.apache.karaf.features:framework</distribution>
              <skip>${quick}</skip>
              <javase>17</javase>
              <framework>
                <feature>framework</feature>
              </framework>
              <features>
                <feature>meander-*</feature>
              </features>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
