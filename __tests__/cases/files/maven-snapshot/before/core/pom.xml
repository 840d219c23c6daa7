<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.example</groupId><artifactId>widget</artifactId><version>1.3.0-SNAPSHOT</version></parent>
  <artifactId>core</artifactId>
</project>
