import java.util.*;

class Solution {
    record Step(int at, List<Integer> notes, Map<String, Integer> facts) {}

    public int longestValidParentheses(String s) {
        return scan(s, 0, new ArrayList<>(), new LinkedList<>(List.of(-1)));
    }

    private int scan(String s, int i, List<Step> log, LinkedList<Integer> loose) {
        if (i == s.length()) return 0;
        log.add(new Step(i, new ArrayList<>(List.of(i)), new HashMap<>(Map.of("at" + i, i))));
        int here = 0;
        if (s.charAt(i) == '(') loose.push(i);
        else {
            loose.pop();
            if (loose.isEmpty()) loose.push(i);
            else here = i - loose.peek();
        }
        return Math.max(here, scan(s, i + 1, log, loose));
    }
}
