#include <algorithm>
#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int longestValidParentheses(string s) {
        vector<int> pending{-1};
        int best = 0;
        for (int i = 0; i < static_cast<int>(s.size()); i++) {
            if (s[i] == ')') pending.erase(pending.begin());
            if (s[i] == '(' || pending.empty()) pending.insert(pending.begin(), i);
            else best = max(best, i - pending.front());
        }
        return best;
    }
};
