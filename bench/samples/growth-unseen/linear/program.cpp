#include <algorithm>
#include <iostream>
#include <map>
#include <string>
#include <vector>

int main() {
    std::string line;
    std::getline(std::cin, line);
    std::map<int, int> ending;
    std::vector<int> opens;
    int best = 0;
    for (int i = 0; i < static_cast<int>(line.size()); i++) {
        if (line[i] == '(') {
            opens.push_back(i);
        } else if (line[i] == ')' && !opens.empty()) {
            int length = i - opens.back() + 1 + ending[opens.back() - 1];
            opens.pop_back();
            ending[i] = length;
            best = std::max(best, length);
        }
    }
    std::cout << best << '\n';
}
