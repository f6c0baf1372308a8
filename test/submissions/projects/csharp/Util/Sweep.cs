namespace App.Util;

public static class Sweep {
  public static int Run(string s, bool back) {
    int depth = 0, start = 0, best = 0;
    for (int i = 0; i < s.Length; i++) {
        depth += s[back ? s.Length - 1 - i : i] == (back ? ')' : '(') ? 1 : -1;
        if (depth < 0) { depth = 0; start = i + 1; }
        if (depth == 0 && i + 1 - start > best) best = i + 1 - start;
    }
    return best;
  }
}
