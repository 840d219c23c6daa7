<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.other</groupId><artifactId>base</artifactId><version>1.2.3</version></parent>
  <name>&oslash; 😀</name>
  <!-- <version>1.2.3</version> -->
  <groupId>org.example</groupId><artifactId>widget</artifactId><version> 1.3.0 </version>
  <modules><module>core</module><module>examples/hello</module></modules>
</project>
