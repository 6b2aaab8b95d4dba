<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>target/pivotlab.jar</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>pivotlab</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/main/zip/pivotlab.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/main/zip/README.txt</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>docs</directory>
    </fileSet>
  </fileSets>
</assembly>
