int sweep(const char *s, int n, int back);
