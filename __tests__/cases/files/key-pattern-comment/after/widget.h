const char *VERSION = "1.3.0";
