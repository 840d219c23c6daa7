<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.example</groupId><artifactId>widget</artifactId><version>1.3.0</version></parent>
  <artifactId>hello</artifactId>
  <dependencies>
    <dependency><groupId>${project.groupId}</groupId><artifactId>core</artifactId><version>1.3.0</version></dependency>
    <dependency><groupId>org.other</groupId><artifactId>core</artifactId><version>1.2.3</version></dependency>
  </dependencies>
</project>
