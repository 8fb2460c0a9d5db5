using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Typeset.Core.Options;
using Typeset.Core.Sessions;

namespace Typeset.Core.Tests;

public partial class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "Errors", "Text", "Platform", "Options", "Parameters", "Arithmetic", "Declarations", "Syntax",
        "Expansion", "Execution", "Builtins", "Dialects", "Transfer", "Sessions",
    ];

    private static readonly Assembly Core = typeof(Session).Assembly;

    [Fact]
    public void The_core_refers_to_nothing_but_the_standard_library() =>
        Assert.Equal(["netstandard"], Core.GetReferencedAssemblies().Select(reference => reference.Name));

    [Fact]
    public void The_core_makes_nothing_public() => Assert.Empty(Core.GetExportedTypes());

    [Fact]
    public void The_core_has_no_static_field_that_can_be_assigned() => Assert.Empty(Core.GetTypes()
        .Where(type => !type.IsDefined(typeof(CompilerGeneratedAttribute)))
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(field => !field.IsInitOnly && !field.IsLiteral)
        .Select(field => $"{field.DeclaringType}.{field.Name}"));

    [Fact]
    public void Each_folder_uses_only_those_above_it()
    {
        IEnumerable<string> upward =
            from layer in Layers
            from file in Directory.GetFiles(Path.Combine(SourceFolder(), layer), "*.cs", SearchOption.AllDirectories)
            from use in FolderUse().Matches(File.ReadAllText(file))
            where Array.IndexOf(Layers, use.Groups[1].Value) > Array.IndexOf(Layers, layer)
            select $"{file} uses {use.Groups[1].Value}";

        Assert.Empty(upward);
        Assert.All(Core.GetTypes()
            .Select(type => type.Namespace?.Split('.'))
            .Where(parts => parts is ["Typeset", ..]), parts =>
            Assert.Contains(parts![2], Layers));
    }

    [Theory]
    [InlineData("Arithmetic")]
    [InlineData("Syntax")]
    [InlineData("Expansion")]
    [InlineData("Execution")]
    [InlineData("Builtins")]
    public void Code_asks_for_a_rule_and_not_for_the_dialect(string layer) => Assert.Empty(
        from file in Directory.GetFiles(Path.Combine(SourceFolder(), layer), "*.cs", SearchOption.AllDirectories)
        from line in File.ReadLines(file)
        where DialectQuestion().IsMatch(line)
        select $"{file}: {line}");

    [Fact]
    public void No_two_files_have_one_name() => Assert.Empty(
        from file in Directory.GetFiles(Path.Combine(SourceFolder(), ".."), "*.cs", SearchOption.AllDirectories)
        where !file.Split(Path.DirectorySeparatorChar).Contains("obj")
        group file by Path.GetFileName(file) into named
        where named.Count() > 1
        select named.Key);

    [Fact]
    public void Every_option_has_a_bit() => Assert.InRange(Enum.GetValues<Option>().Length, 1, OptionSet.Capacity);

    // The compiler lets any enum be combined, and the result would be some other option.
    [Fact]
    public void No_code_combines_options_as_flags() => Assert.Empty(
        from file in Directory.GetFiles(SourceFolder(), "*.cs", SearchOption.AllDirectories)
        from line in File.ReadLines(file)
        where CombinedOptions().IsMatch(line)
        select $"{file}: {line}");

    [GeneratedRegex(@"[^|]\| Option\.|~Option\.")]
    private static partial Regex CombinedOptions();

    [GeneratedRegex(@"\b[Ii]s(Zsh|Bash|Yash)\b|\.Dialect (==|!=|is|switch)|(==|!=|is) DialectName\.")]
    private static partial Regex DialectQuestion();

    private static string SourceFolder([CallerFilePath] string thisFile = "") =>
        Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "..", "src", "Typeset.Core");

    [GeneratedRegex(@"Typeset\.Core\.(\w+)")]
    private static partial Regex FolderUse();
}
