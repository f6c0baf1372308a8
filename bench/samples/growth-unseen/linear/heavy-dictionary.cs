using System.Collections.Generic;

public class Solution {
    record Entry(int Run, List<string> Notes);

    public int LongestValidParentheses(string s) {
        var entries = new Dictionary<string, Entry>();
        int At(int k) => entries.TryGetValue("at" + k, out var entry) ? entry.Run : 0;
        int best = 0;
        for (int i = 0; i < s.Length; i++) {
            int mate = i - At(i - 1) - 1;
            int here = s[i] == ')' && mate >= 0 && s[mate] == '(' ? At(i - 1) + 2 + At(mate - 1) : 0;
            entries["at" + i] = new Entry(here, new List<string> { s[i].ToString() });
            if (here > best) best = here;
        }
        return best;
    }
}
