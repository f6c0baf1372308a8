import java.util.TreeMap;

class Solution {
    public int longestValidParentheses(String s) {
        TreeMap<Integer, Integer> firstSeen = new TreeMap<>();
        firstSeen.put(0, -1);
        int depth = 0;
        int best = 0;
        for (int i = 0; i < s.length(); i++) {
            depth += s.charAt(i) == '(' ? 1 : -1;
            firstSeen.tailMap(depth, false).clear();
            firstSeen.putIfAbsent(depth, i);
            best = Math.max(best, i - firstSeen.get(depth));
        }
        return best;
    }
}
