<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/checkgrid.jar</source>
    </file>
    <file>
      <source>src/launcher/checkgrid</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/launcher/checkgrid.cmd</source>
    </file>
  </files>
</assembly>
