plugins {
  id("left")
    version "1.2.3"
}
/*
version = "1.2.3"
*/
allprojects {
  url = "https://example.com/{"
  version = "1.2.3"
}
