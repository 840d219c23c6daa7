const char *VERSION = "1.2.3";
