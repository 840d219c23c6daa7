version: 0.4.0
appVersion: "1.3.0"
