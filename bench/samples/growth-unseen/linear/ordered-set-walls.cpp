#include <algorithm>
#include <iterator>
#include <set>
#include <string>
using namespace std;

class Solution {
public:
    int longestValidParentheses(string s) {
        int n = s.size(), best = 0;
        set<int> walls;
        for (int i = -1; i < n; i++) walls.insert(i);
        for (int i = 0; i < n; i++) {
            int before = *prev(walls.find(i));
            if (s[i] == ')' && before >= 0 && s[before] == '(') {
                walls.erase(before);
                walls.erase(i);
                best = max(best, i - *prev(walls.lower_bound(i)));
            }
        }
        return best;
    }
};
