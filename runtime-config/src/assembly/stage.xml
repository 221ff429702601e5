<?xml version="1.0" encoding="UTF-8"?>
<!-- An Ant script that prepares what archive.xml cannot take from the checkout as it is. -->
<project name="stage" default="stage">
  <property name="checkout" location="${ant.file.stage}/../../../.."/>
  <property name="stage" location="${project.build.directory}/stage"/>

  <target name="stage" depends="clean,manual,repository"/>

  <target name="clean">
    <delete dir="${stage}"/>
  </target>

  <target name="manual" description="The manual, with the archive's commands in place of the checkout's.">
    <copy todir="${stage}" encoding="UTF-8">
      <fileset dir="${checkout}" includes="README.md docs/*.md"/>
      <filterchain>
        <tokenfilter>
          <replaceregex pattern="\./meander(?= )" replace="bin/meander" flags="g"/>
          <replacestring from="runtime-config/target/meander/lib" to="lib"/>
          <replacestring from="compiles on first use, " to=""/>
        </tokenfilter>
        <linecontainsregexp negate="true">
          <regexp pattern="^\./mvnw verify|\]\(DEVELOPERS\.md\)"/>
        </linecontainsregexp>
      </filterchain>
    </copy>
  </target>

  <macrodef name="publish">
    <attribute name="module"/>
    <attribute name="artifact"/>
    <sequential>
      <local name="folder"/>
      <property name="folder" location="${stage}/kit/repository/org/meander/@{artifact}/${project.version}"/>
      <copy file="${checkout}/@{module}/pom.xml" tofile="${folder}/@{artifact}-${project.version}.pom"/>
      <copy todir="${folder}">
        <fileset dir="${checkout}/@{module}/target" includes="@{artifact}-${project.version}*.jar" erroronmissingdir="false"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="repository" description="The plugins' parent POM and all of Meander that it needs, laid out for Maven.">
    <publish module="plugin-parent" artifact="meander-plugin-parent"/>
    <publish module="." artifact="meander"/>
    <publish module="bundles" artifact="meander-bundles"/>
    <publish module="bundles/api" artifact="meander-api"/>
    <publish module="bundles/ejml" artifact="meander-ejml"/>
    <publish module="bundles/support" artifact="meander-support"/>
    <publish module="bundles/numerics" artifact="meander-numerics"/>
    <publish module="bundles/testkit" artifact="meander-testkit"/>
    <publish module="bundles/scheme-implicit-euler" artifact="meander-scheme-implicit-euler"/>
    <publish module="bundles/auxiliary-continua" artifact="meander-auxiliary-continua"/>
  </target>
</project>
