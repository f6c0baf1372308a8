using System;
using System.Diagnostics;
using System.IO;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Threading.Tasks;

namespace Lbs;

/// <summary>Runs a program: for each input, its assembly is loaded anew.</summary>
static class Program {
    const int ProcessClock = 2;

    [DllImport("libc")] static extern int clock_gettime(int clock, long[] time);

    static long began = -1;

    /// <summary>Processor time, where the system tells it.</summary>
    static long Nanoseconds() {
        var time = new long[2];
        if (OperatingSystem.IsLinux() && clock_gettime(ProcessClock, time) == 0) return time[0] * 1_000_000_000 + time[1];
        return (long)(Stopwatch.GetTimestamp() * (1e9 / Stopwatch.Frequency));
    }

    static void Finish() {
        if (began >= 0) Harness.Reply('T', (Nanoseconds() - began).ToString());
        began = -1;
    }

    public static MethodInfo MainOf(Assembly assembly, string owner) =>
        (owner == "" ? assembly.EntryPoint : assembly.GetType(owner)?.GetMethod("Main", Entry.Any)) ??
        throw new CannotCall("it has no Main method, and no top-level statements");

    /// <summary>Gives its exit code.</summary>
    public static int RunMain(MethodInfo main) {
        object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
        object receiver = main.IsStatic ? null : Activator.CreateInstance(main.DeclaringType, true);
        object result = main.Invoke(receiver, Entry.Any, null, arguments, null);
        (result as Task)?.GetAwaiter().GetResult();
        return result is Task<int> task ? task.Result : result as int? ?? 0;
    }

    /// <summary>Compiling is not the program's own time.</summary>
    static void Compile(Assembly assembly) {
        foreach (Type type in assembly.GetTypes())
            foreach (MethodInfo method in type.GetMethods(Entry.Any))
                if (!method.ContainsGenericParameters && method.GetMethodBody() != null) RuntimeHelpers.PrepareMethod(method.MethodHandle);
    }

    public static void Serve(byte[] image, string owner) {
        // For a program that calls Environment.Exit.
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Finish();
        Harness.Reply('R');
        for (string line = Harness.Inputs.ReadLine(); line != null; line = Harness.Inputs.ReadLine()) {
            Console.SetIn(new StringReader(line.Replace('\v', '\n') + "\n"));
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
            var context = new AssemblyLoadContext(null, isCollectible: true);
            Assembly assembly = context.LoadFromStream(new MemoryStream(image));
            MethodInfo main = MainOf(assembly, owner);
            Compile(assembly);
            began = Nanoseconds();
            int code = RunMain(main);
            if (code != 0) Environment.Exit(code);
            Finish();
            context.Unload();
            Harness.Reply('X');
        }
    }
}
