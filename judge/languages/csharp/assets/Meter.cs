using System;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Threading;

namespace Lbs;

/// <summary>
/// Measures a call's space. Its stack is the pages that it touches. Its heap is what it allocates, or, where that may be
/// garbage, the most that is left when another thread collects while the call is repeated.
/// </summary>
sealed unsafe class Meter {
    const int Looks = 10, LittleBytes = 2048, DontNeed = 4, NoHugePages = 15;
    /// <summary>The runtime's own use of the stack, as when it allocates, stays within this.</summary>
    const int RuntimeStackBytes = 32 << 10;

    [DllImport("libc")] static extern int madvise(byte* start, nint length, int advice);
    [DllImport("libc")] static extern int mincore(byte* start, nint length, byte* pages);

    readonly byte[] pages = new byte[(Harness.StackBytes - (1 << 20)) / Environment.SystemPageSize];
    /// <summary>Held while an argument is being made, which is not the call's space.</summary>
    readonly object preparing = new();
    readonly SemaphoreSlim start = new(0), done = new(0);
    /// <summary>By static fields and by earlier calls: a buffer that is used again, say.</summary>
    long kept, peak;
    volatile int looks;
    volatile bool isCalling;
    bool isWarm;
    object[] arguments;

    public Meter() => new Thread(Watch) { IsBackground = true }.Start();

    static long Live() {
        GC.Collect();
        GCMemoryInfo info = GC.GetGCMemoryInfo();
        return info.PromotedBytes;
    }

    public void Keep(Action action) {
        long before = Live();
        action();
        kept = Math.Max(0, kept + Live() - before);
    }

    /// <summary>The gaps widen, so that a long call is looked at to its end, but not often.</summary>
    void Watch() {
        for (; ; done.Release()) {
            start.Wait();
            for (var clock = Stopwatch.StartNew(); isCalling; looks++) {
                Thread.Sleep(1 + (int)(clock.ElapsedMilliseconds / 8));
                lock (preparing) peak = Math.Max(peak, Live());
            }
        }
    }

    long WatchedHeap(Entry entry, string s) {
        long before = peak = Live();
        (looks, isCalling) = (0, true);
        start.Release();
        do {
            if (arguments[0] is not string) lock (preparing) arguments = entry.Arguments(s);
            entry.Call(entry.Receiver(), arguments);
        } while (looks < Looks);
        isCalling = false;
        done.Wait();
        return peak - before;
    }

    public long Held(Entry entry, string s) {
        // Compiling the method, and reflection's own stub at its second call, take memory once.
        for (int i = 0; i < 3 && !isWarm; i++) entry.Call(entry.Receiver(), entry.Arguments(s));
        isWarm = true;
        arguments = entry.Arguments(s);
        int pageSize = Environment.SystemPageSize, length = pages.Length * pageSize;
        byte* below = (byte*)(((nint)(&length) - RuntimeStackBytes) / pageSize * pageSize) - length;
        bool seesStack = OperatingSystem.IsLinux() && madvise(below, length, NoHugePages) <= 0;
        long before = Live();
        seesStack = seesStack && madvise(below, length, DontNeed) == 0;
        long allocated = -GC.GetAllocatedBytesForCurrentThread();
        entry.Call(entry.Receiver(), arguments);
        allocated += GC.GetAllocatedBytesForCurrentThread();
        long stack = 0;
        fixed (byte* states = pages) seesStack = seesStack && mincore(below, length, states) == 0;
        foreach (byte state in pages) stack += seesStack ? (state & 1) * pageSize : 0;
        long earlier = kept, left = Live() - before;
        kept = Math.Max(0, kept + left);
        long heap = allocated < LittleBytes ? allocated : Math.Min(allocated, WatchedHeap(entry, s));
        return earlier + stack + Math.Max(heap, left);
    }
}
