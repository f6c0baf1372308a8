import java.util.*;

class Solution {
    public int longestValidParentheses(String s) {
        TreeMap<String, List<Integer>> paired = new TreeMap<>();
        Deque<Integer> open = new LinkedList<>();
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == '(') open.push(i);
            else if (!open.isEmpty()) {
                int mate = open.pop();
                paired.put("at " + mate, new ArrayList<>(List.of(mate, i)));
                paired.put("at " + i, new ArrayList<>(List.of(mate, i)));
            }
        }
        int best = 0, run = 0;
        for (int i = 0; i < s.length(); i++) {
            run = paired.containsKey("at " + i) ? run + 1 : 0;
            best = Math.max(best, run);
        }
        return best;
    }
}
