int longestValidParentheses(string s) {
    vector<char> queue(s.begin(), s.end());
    vector<int> runs{0};
    int best = 0;
    for (; !queue.empty(); queue.erase(queue.begin())) {
        if (queue.front() == '(') runs.push_back(0);
        else if (runs.size() == 1) runs[0] = 0;
        else {
            int inner = runs.back();
            runs.pop_back();
            best = max(best, runs.back() += inner + 2);
        }
    }
    return best;
}
