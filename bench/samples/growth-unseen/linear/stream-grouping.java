import java.util.*;
import java.util.stream.*;

class Solution {
    public int longestValidParentheses(String s) {
        Stack<Integer> opens = new Stack<>();
        List<List<Integer>> pairs = new LinkedList<>();
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == '(') opens.push(i);
            else if (!opens.isEmpty()) pairs.add(List.of(opens.pop(), i));
        }
        List<Integer> matched = pairs.stream().flatMap(List::stream).sorted().collect(Collectors.toList());
        Map<Integer, Long> runs = IntStream.range(0, matched.size())
            .boxed()
            .collect(Collectors.groupingBy(k -> matched.get(k) - k, Collectors.counting()));
        return runs.values().stream().mapToInt(Long::intValue).max().orElse(0);
    }
}
