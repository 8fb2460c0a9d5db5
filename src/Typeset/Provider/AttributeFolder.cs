using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>A folder of by-attribute.</summary>
/// <param name="Word">Its name, which is a word of <c>${(t)name}</c>. Its switch's name is another.</param>
internal sealed record AttributeFolder(string Word, AttributeSwitch? Switch = null)
{
    private static readonly AttributeFolder Scientific = new("scientific", AttributeSwitch.Scientific);

    private static readonly AttributeFolder[] All =
    [
        new("array", AttributeSwitch.Array), new("association", AttributeSwitch.Associative),
        new("export", AttributeSwitch.Export), new("float", AttributeSwitch.Float), new("hide", AttributeSwitch.Hide),
        new("hideval", AttributeSwitch.HideValue), new("integer", AttributeSwitch.Integer),
        new("left", AttributeSwitch.LeftJustify), new("local"), new("lower", AttributeSwitch.Lower),
        new("nameref", AttributeSwitch.Reference), new("readonly", AttributeSwitch.ReadOnly),
        new("right_blanks", AttributeSwitch.RightJustify), new("right_zeros", AttributeSwitch.ZeroFill),
        new("scalar"), Scientific, new("special"), new("tag", AttributeSwitch.Tag), new("tied"),
        new("unique", AttributeSwitch.Unique), new("upper", AttributeSwitch.Upper),
    ];

    /// <summary>To zsh, a float in scientific notation is only a float.</summary>
    public static IEnumerable<string> Listed => All.Where(each => each != Scientific).Select(each => each.Word);

    public static AttributeFolder? Named(string name) => Array.Find(All, each =>
        name.Equals(each.Word, StringComparison.OrdinalIgnoreCase)
        || name.Equals(each.Switch?.Name, StringComparison.OrdinalIgnoreCase));

    public bool Shows(Variable variable) => variable.TypeWords.Contains(Word) || Switch?.IsOn(variable) == true;

    public Declaration ForNew(Declaration declaration) => Word == "scalar"
        ? declaration
        : Switch?.Apply(declaration, on: true) ?? throw Fixed(declaration.Name);

    /// <summary>Adds what makes a parameter enter the folder, or leave it.</summary>
    public Declaration Turn(Declaration declaration, Variable variable, bool on) => this switch
    {
        _ when Shows(variable) == on => declaration,
        { Word: "float" } when AttributeSwitch.Scientific.IsOn(variable) =>
            AttributeSwitch.Scientific.Apply(declaration, on),
        { Switch: { } attribute } => attribute.Apply(declaration, on),
        { Word: "scalar" } when !on => declaration,
        { Word: "scalar" } when variable.Target is null => declaration with
        {
            KindOff = variable.Kind,
            Off = declaration.Off | (variable.Attributes & Attributes.Scientific),
        },
        _ => throw Fixed(variable.Name),
    };

    private TypesetException Fixed(string name) => TypesetException.About(name, ErrorKind.NotSupported, Word switch
    {
        "tied" => "a tie has two halves; use Register-TiedParameter or Unregister-TiedParameter",
        "local" => "a local belongs to one scope; use a folder of by-scope",
        _ => $"being {Word} is not an attribute that can be given or taken",
    });
}
