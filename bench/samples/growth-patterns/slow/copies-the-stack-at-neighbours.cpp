// Quadratic only on pairs side by side deep in a nest: there it saves a copy of the stack.
class Solution {
public:
    int longestValidParentheses(string s) {
        vector<int> marks{-1}, saved;
        int best = 0;
        for (int i = 0; i < (int)s.size(); i++) {
            if (s[i] == '(') marks.push_back(i);
            else if (marks.size() == 1) marks[0] = i;
            else {
                marks.pop_back();
                if (i - marks.back() > best) {
                    best = i - marks.back();
                    if (s[i - 1] == '(') saved = marks;
                }
            }
        }
        return saved.size() > s.size() ? -1 : best;
    }
};
