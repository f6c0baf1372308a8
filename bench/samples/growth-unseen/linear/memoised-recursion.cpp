#include <algorithm>
#include <functional>
#include <string>
#include <unordered_map>
using namespace std;

class Solution {
public:
    int longestValidParentheses(string s) {
        int n = s.size(), best = 0;
        unordered_map<int, int> memo;
        function<int(int)> from = [&](int i) -> int {
            if (i >= n || s[i] == ')') return 0;
            auto known = memo.find(i);
            if (known != memo.end()) return known->second;
            int end = i + 1 + from(i + 1);
            int length = end < n && s[end] == ')' ? end - i + 1 + from(end + 1) : 0;
            memo[i] = length;
            return length;
        };
        for (int i = n - 1; i >= 0; i--) best = max(best, from(i));
        return best;
    }
};
