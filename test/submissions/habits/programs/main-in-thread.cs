class App {
    static void Main() => new Thread(Work, 1 << 26).Start();

    static void Work() {
        var s = new StreamReader(Console.OpenStandardInput()).ReadToEnd().Trim();
        var runs = new Stack<int>();
        int run = 0, best = 0;
        foreach (char c in s) {
            if (c == '(') {
                runs.Push(run);
                run = 0;
            } else {
                run = runs.Count == 0 ? 0 : runs.Pop() + run + 2;
            }
            best = Math.Max(best, run);
        }
        Console.WriteLine(best);
    }
}
