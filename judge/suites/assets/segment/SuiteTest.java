// Compile this with Solution.java, whose class has String longestBalancedSegment(String), and run it under JUnit 5.
// Any of several equally long segments is right.
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.MethodName.class)
class SuiteTest {
    private static boolean isBalanced(String segment) {
        int depth = 0;
        for (int i = 0; i < segment.length() && depth >= 0; i++) depth += segment.charAt(i) == '(' ? 1 : -1;
        return depth == 0;
    }

    // A long input comes in pieces, because a string literal holds at most 64 KB.
    private static void check(String name, int length, String... pieces) {
        String input = String.join("", pieces);
        String shown = name + ", " + (input.length() <= 80 ? '"' + input + '"' : input.length() + " characters");
        String segment = new Solution().longestBalancedSegment(input);
        assertTrue(segment != null && input.contains(segment), shown + ": the answer does not stand in the input");
        assertTrue(isBalanced(segment), shown + ": the answer is not balanced");
        assertEquals(length, segment.length(), shown + ": the answer's length");
    }

    @Test void placeholder() { check("placeholder", 0, ""); }
}
