#include <memory>
#include <string>
#include <vector>

struct Note { int at; std::string label; };

int scan(const std::string &s, size_t i, std::vector<int> &loose) {
    if (i == s.size()) return 0;
    auto note = std::make_shared<Note>(Note{(int)i, "the character at position " + std::to_string(i)});
    int here = 0;
    if (s[i] == '(') loose.push_back(i);
    else if (loose.size() == 1) loose[0] = i;
    else { loose.pop_back(); here = i - loose.back(); }
    int later = scan(s, i + 1, loose);
    return note->label.empty() ? 0 : std::max(here, later);
}

int longestValidParentheses(std::string s) {
    std::vector<int> loose{-1};
    return scan(s, 0, loose);
}
