using System;
using System.Collections.Generic;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Threading.Tasks;

namespace Lbs;

sealed class CannotCall(string message) : Exception(message);

/// <summary>The method to call, and its arguments. Their types are given as the judge's outline spells them.</summary>
sealed class Entry {
    public const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static |
        BindingFlags.Instance | BindingFlags.DeclaredOnly | BindingFlags.DoNotWrapExceptions;

    // A span cannot be boxed, so reflection can neither pass one nor take one back.
    delegate T OfSpan<T>(ReadOnlySpan<char> s);
    delegate ReadOnlySpan<char> SpanOfSpan(ReadOnlySpan<char> s);
    delegate ReadOnlySpan<char> SpanOfString(string s);

    readonly Type type;
    readonly MethodInfo method, bySpan;
    readonly string[] kinds;
    readonly ParameterInfo[] parameters;

    public Entry(Assembly assembly, string owner, string name, string[] kinds) {
        this.kinds = kinds;
        // A function among top-level statements becomes a method of their class, under a longer name.
        type = (owner == "" ? assembly.EntryPoint?.DeclaringType : assembly.GetType(owner)) ??
            throw new CannotCall("the judge cannot make an instance of the generic class " + owner);
        foreach (MethodInfo one in type.GetMethods(Any)) {
            bool isNamed = owner == "" ? one.Name.Contains("g__" + name + "|") : one.Name == name || one.Name.EndsWith("." + name);
            if (isNamed && Fits(one.GetParameters())) method ??= one;
        }
        if (method == null) throw new CannotCall("the judge cannot call " + name + ", which uses variables of the statements around it");
        parameters = method.GetParameters();
        if (!method.IsStatic && !type.IsValueType && (type.IsAbstract || type.GetConstructor(Any & ~BindingFlags.Static, Type.EmptyTypes) == null))
            throw new CannotCall("the judge cannot make an instance of " + owner + " to call: it has no constructor without parameters");
        if (method.ReturnType.IsByRefLike || parameters[0].ParameterType.IsByRefLike) bySpan = SpanCaller(name);
    }

    MethodInfo SpanCaller(string name) {
        bool takesText = parameters is [{ ParameterType: var only }] && (only.IsByRefLike || only == typeof(string));
        if (takesText && method.ReturnType == typeof(ReadOnlySpan<char>)) return typeof(Entry).GetMethod(nameof(ReturningSpan), Any);
        if (takesText && !method.ReturnType.IsByRefLike) return typeof(Entry).GetMethod(nameof(WithSpan), Any).MakeGenericMethod(method.ReturnType);
        throw new CannotCall("the judge cannot call " + name + ". A method that takes or returns a span must use ReadOnlySpan<char>, and have the input as its only parameter");
    }

    bool Fits(ParameterInfo[] all) {
        for (int i = 0; i < all.Length; i++) {
            Type wanted = all[i].ParameterType;
            bool fits = i >= kinds.Length ? all[i].IsOptional
                : kinds[i].StartsWith("ReadOnlySpan") ? wanted == typeof(ReadOnlySpan<char>)
                : wanted.IsInstanceOfType(Argument(kinds[i], ""));
            if (!fits) return false;
        }
        return all.Length >= kinds.Length;
    }

    static object Argument(string kind, string s) => kind switch {
        "int" => s.Length,
        "char[]" => s.ToCharArray(),
        "StringBuilder" => new StringBuilder(s),
        _ => kind.Contains("List<") ? new List<char>(s) : s,
    };

    public void Initialise() => RuntimeHelpers.RunClassConstructor(type.TypeHandle);

    public object[] Arguments(string s) {
        var values = new object[parameters.Length];
        for (int i = 0; i < values.Length; i++) values[i] = i < kinds.Length ? Argument(kinds[i], s) : Type.Missing;
        return values;
    }

    /// <summary>A new instance each time, as on LeetCode.</summary>
    public object Receiver() => method.IsStatic ? null : Activator.CreateInstance(type, Any & ~BindingFlags.Static, null, null, null);

    object WithSpan<T>(object receiver, object s) => method.CreateDelegate<OfSpan<T>>(receiver)((string)s);

    object ReturningSpan(object receiver, object s) => parameters[0].ParameterType.IsByRefLike
        ? method.CreateDelegate<SpanOfSpan>(receiver)((string)s).ToString()
        : method.CreateDelegate<SpanOfString>(receiver)((string)s).ToString();

    public object Call(object receiver, object[] arguments) {
        object value = bySpan == null
            ? method.Invoke(receiver, Any, null, arguments, null)
            : bySpan.Invoke(this, Any, null, [receiver, arguments[0]], null);
        return value is Task task ? task.GetType().GetProperty("Result").GetMethod.Invoke(task, Any, null, null, null) : value;
    }
}
