using System.Reflection;
using System.Reflection.Emit;

namespace BaustatikFem.IO;

/// <summary>Finds the templates of all phrases in the compiled code, whether or not any model reaches them.</summary>
internal static class PhraseScan
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance
        | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    private static IEnumerable<MethodBase> Methods =>
        from type in new[] { typeof(Phrase), typeof(Report), typeof(Cli.Verb) }
            .SelectMany(type => type.Assembly.GetTypes())
        where type != typeof(Phrase)
        from method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))
        select method;

    /// <summary>
    /// Each template with the method that holds it; null for a phrase that is not made from a literal.
    /// </summary>
    public static IEnumerable<(string? Template, MethodBase Method)> All() =>
        Methods.SelectMany(method => TemplatesIn(method).Select(template => (template, method)));

    private static MethodBase Resolved(MethodBase caller, int token) => caller.Module.ResolveMethod(
        token, caller.DeclaringType!.GetGenericArguments(),
        caller.IsGenericMethod ? caller.GetGenericArguments() : null)!;

    private static IEnumerable<string?> TemplatesIn(MethodBase method)
    {
        var code = Decoded(method);
        MethodBase? Callee(int i) =>
            code[i].Op == OpCodes.Call || code[i].Op == OpCodes.Newobj ? Resolved(method, code[i].Operand) : null;
        bool Converts(int i) => Callee(i) is { Name: "op_Implicit" } callee && callee.DeclaringType == typeof(Phrase);
        // The arguments of the constructor are the template and an array of names.
        bool StartsNames(int i) => Callee(i) is { Name: "Empty" }
            || (i + 1 < code.Count && code[i + 1].Op == OpCodes.Newarr
                && code[i].Op.Name!.StartsWith("ldc", StringComparison.Ordinal));
        int Next(int i) => code[i + 1].Op.FlowControl == FlowControl.Branch
            ? code.FindIndex(step => step.Offset == code[i + 1].Operand)
            : i + 1;

        Stack<string> open = [];
        for (int i = 0; i < code.Count; i++)
        {
            if (code[i].Op == OpCodes.Ldstr && Converts(Next(i)))
                yield return method.Module.ResolveString(code[i].Operand);
            else if (code[i].Op == OpCodes.Ldstr && StartsNames(i + 1))
                open.Push(method.Module.ResolveString(code[i].Operand));
            else if (Converts(i) && code[i - 1].Op != OpCodes.Ldstr)
                yield return null;
            else if (Callee(i) is ConstructorInfo made && made.DeclaringType == typeof(Phrase))
                yield return open.TryPop(out string? template) ? template : null;
        }
    }

    /// <summary>The operand of a branch is the offset that it goes to.</summary>
    private static List<(int Offset, OpCode Op, int Operand)> Decoded(MethodBase method)
    {
        byte[] bytes = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        List<(int, OpCode, int)> code = [];
        for (int offset = 0, next; offset < bytes.Length; offset = next)
        {
            var op = Codes[bytes[offset] == 0xFE ? (short)(0xFE00 | bytes[offset + 1]) : bytes[offset]];
            int at = offset + op.Size, size = op.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(bytes, at),
                _ => 4,
            };
            next = at + size;
            int operand = size == 4 ? BitConverter.ToInt32(bytes, at) : size == 1 ? (sbyte)bytes[at] : 0;
            code.Add((offset, op, op.FlowControl == FlowControl.Branch ? next + operand : operand));
        }

        return code;
    }
}
