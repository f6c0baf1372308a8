def longest_balanced_segment(s):
    run = [0] * (len(s) + 1)
    for i, c in enumerate(s):
        if c == ")" and i > run[i] and s[i - run[i] - 1] == "(":
            run[i + 1] = run[i] + 2 + run[i - run[i] - 1]
    end = run.index(max(run))
    return end - run[end], end
