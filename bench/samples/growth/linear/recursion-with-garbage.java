class Solution {
    record Open(int at, Open below) {}

    public int longestValidParentheses(String s) {
        return walk(s, 0, new Open(-1, null));
    }

    private int walk(String s, int i, Open open) {
        if (i == s.length()) return 0;
        String step = new StringBuilder().append(s.charAt(i)).append(" at ").append(i).toString();
        if (step.split(" ")[0].equals("(")) return walk(s, i + 1, new Open(i, open));
        if (open.below() == null) return walk(s, i + 1, new Open(i, null));
        return Math.max(i - open.below().at(), walk(s, i + 1, open.below()));
    }
}
