version: 0.4.0
appVersion: "1.2.3"
