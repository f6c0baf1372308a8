// What LeetCode includes for C++.
#if __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#else
#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <cstring>
#include <deque>
#include <functional>
#include <iostream>
#include <list>
#include <map>
#include <numeric>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>
#endif
#include <cassert>
using namespace std;

// The classes that most solutions use are instantiated here, and so once, in the precompiled header.
static_assert(sizeof(vector<int>) && sizeof(vector<bool>) && sizeof(stack<int>) && sizeof(stack<char>) && sizeof(pair<int, int>));
