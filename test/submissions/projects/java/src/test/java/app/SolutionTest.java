package app;

import org.junit.Test;

class SolutionTest { @Test void one() { new Solution(); } }
