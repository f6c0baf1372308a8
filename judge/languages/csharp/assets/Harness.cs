using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Reflection;
using System.Text;
using System.Threading;

namespace Lbs;

/// <summary>
/// Runs a C# submission. Arguments: function, program, once or syntax; its assembly; a class; a method; the types of its
/// parameters. The protocol is in docs/architecture.md.
/// </summary>
static class Harness {
    /// <summary>A thousand bytes a frame for a recursion as deep as the longest input. An overflow of more takes long to report.</summary>
    public const int StackBytes = 32 << 20;
    const int LongestReply = 1000;

    public static readonly TextReader Inputs = new StreamReader(Console.OpenStandardInput(), Encoding.Latin1, false, 1 << 16);
    static readonly StreamWriter Output = new(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16);
    static string nonce;

    public static void Reply(char tag, string payload = "") {
        Output.Write(nonce + tag + " " + (tag == 'D' ? payload : payload[..Math.Min(payload.Length, LongestReply)]).Replace('\n', '\v') + "\n");
        Output.Flush();
    }

    /// <summary>An array's own text says nothing, and a tree's may be too deep to make.</summary>
    static string Shown(object value, string leaves) => value is string ? "\"" + value + "\"" : value == null ? "null" : leaves ?? value.ToString();

    static void Serve(string[] args) {
        Meter meter = Environment.GetEnvironmentVariable("LBS_METER") == null ? null : new Meter();
        // Nobody reads what it prints under the meter.
        Console.SetOut(meter == null ? Output : TextWriter.Null);
        var entry = new Entry(Assembly.LoadFile(args[1]), args[2], args[3], args[4..]);
        if (meter == null) entry.Initialise();
        else meter.Keep(entry.Initialise);
        Reply('R');
        for (string s = Inputs.ReadLine(); s != null; s = Inputs.ReadLine()) {
            if (meter != null) Reply('B', meter.Held(entry, s).ToString());
            object receiver = entry.Receiver();
            object[] arguments = entry.Arguments(s);
            long start = Stopwatch.GetTimestamp();
            object value = entry.Call(receiver, arguments);
            // A LINQ query or an iterator does its work only when it is read.
            if (value is IEnumerable<char> lazy and not string) value = string.Concat(lazy);
            long ns = (long)((Stopwatch.GetTimestamp() - start) * (1e9 / Stopwatch.Frequency));
            string leaves = Leaves.IsInteger(value) ? null : Leaves.Of(value);
            if (leaves != null) Reply('D', leaves);
            Reply(Leaves.IsInteger(value) ? 'A' : 'V', ns + " " + Shown(value, leaves));
        }
    }

    static void Run(string[] args) {
        try {
            if (args[0] == "once") {
                Environment.ExitCode = Program.RunMain(Program.MainOf(Assembly.LoadFile(args[1]), args[2]));
                return;
            }
            nonce = Inputs.ReadLine();
            Console.SetIn(TextReader.Null);
            Reply('S');
            if (args[0] == "function") Serve(args);
            else if (args[0] == "program") Program.Serve(File.ReadAllBytes(args[1]), args[2]);
            else Reply('R');
        } catch (CannotCall error) {
            Reply('U', "0 " + error.Message);
        } catch (Exception error) {
            while (error is TypeInitializationException or AggregateException && error.InnerException != null) error = error.InnerException;
            Output.Flush();
            Console.Error.WriteLine("Unhandled exception. " + error);
            Environment.Exit(1);
        }
        // Stays until the host has looked at it.
        Inputs.ReadToEnd();
    }

    static void Main(string[] args) {
        var thread = new Thread(() => Run(args), StackBytes);
        thread.Start();
        thread.Join();
    }
}
