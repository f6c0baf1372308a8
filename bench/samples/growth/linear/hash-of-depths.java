class Solution {
    public int longestValidParentheses(String s) {
        Map<Integer, Integer> first = new HashMap<>(Map.of(0, -1));
        int depth = 0, best = 0, i = 0;
        for (String c : s.isEmpty() ? new String[0] : s.split("")) {
            if (c.equals(")")) first.remove(depth--);
            else depth++;
            first.putIfAbsent(depth, i);
            best = Math.max(best, i++ - first.get(depth));
        }
        return best;
    }
}
