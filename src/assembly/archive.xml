<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive for users: all that a run needs but Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>jobs/seisemble</source>
      <outputDirectory>jobs</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>conf/**</include>
        <include>data-samples/**</include>
        <include>docs/**</include>
        <include>jobs/*.conf</include>
        <include>jobs/*.py</include>
      </includes>
      <excludes>
        <!-- Its data are not shipped. -->
        <exclude>jobs/gibbs-penobscot.conf</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>seisemble.jar</include>
        <include>spark/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
