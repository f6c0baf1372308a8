using System;
using System.Collections;
using System.Collections.Generic;
using System.Reflection;
using System.Text;

namespace Lbs;

/// <summary>A result that is no integer, as the flat list of integers and bracket strings that the protocol's D reply holds.</summary>
static class Leaves {
    const int MaxFields = 4;
    /// <summary>Longer than any answer: a structure with a cycle must end.</summary>
    const int MaxTreeLength = 2_000_000;
    static readonly object Close = new();

    public static bool IsInteger(object value) => value is int or long or short or uint or ulong or ushort or byte;

    static bool IsText(object value) => value is string or char or StringBuilder or ReadOnlyMemory<char>;

    /// <summary>Null for a value that has none.</summary>
    static List<object> FieldsOf(object value) {
        if (IsText(value) || value.GetType().IsPrimitive || value is decimal) return null;
        if (value is Range range) return [range.Start.Value, range.End.Value];
        var fields = new List<object>();
        if ((value is IDictionary map ? map.Values : value as IEnumerable) is { } items) {
            foreach (object item in items) fields.Add(item);
        } else {
            foreach (FieldInfo field in value.GetType().GetFields(Entry.Any & ~BindingFlags.Static)) fields.Add(field.GetValue(value));
        }
        return fields;
    }

    /// <summary>A node has two fields, and an empty tree has none or is null. Null for anything else.</summary>
    static string Tree(object root) {
        var printed = new StringBuilder();
        var pending = new Stack<object>([root]);
        while (pending.TryPop(out object node)) {
            if (node == Close) printed.Append(')');
            List<object> fields = node == null || node == Close ? [] : FieldsOf(node);
            if (fields?.Count == 0) continue;
            if (fields?.Count != 2 || printed.Length > MaxTreeLength) return null;
            printed.Append('(');
            pending.Push(fields[1]);
            pending.Push(Close);
            pending.Push(fields[0]);
        }
        return printed.ToString();
    }

    static bool Add(object value, List<string> leaves, int depth) {
        if (value == null) return true;
        if (IsInteger(value) || IsText(value)) {
            leaves.Add(IsText(value) ? "\"" + value + "\"" : value.ToString());
            return IsInteger(value) || value.ToString().Trim('(', ')') == "";
        }
        List<object> fields = depth > 2 ? null : FieldsOf(value);
        if (fields == null) return false;
        string text = fields.TrueForAll(one => IsText(one) && one.ToString().Length == 1) ? string.Concat(fields) : Tree(value);
        if (text != null) return Add(text, leaves, depth);
        return fields.Count <= MaxFields && fields.TrueForAll(one => Add(one, leaves, depth + 1));
    }

    /// <summary>As JSON, or null if it has no such form.</summary>
    public static string Of(object value) {
        var leaves = new List<string>();
        return Add(value, leaves, 0) ? "[" + string.Join(", ", leaves) + "]" : null;
    }
}
