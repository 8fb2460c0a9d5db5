using System.Globalization;
using System.Text;

namespace Typeset.Core.Text;

/// <summary>zsh's notation for characters that cannot be printed, such as <c>^A</c> and <c>\M-a</c>.</summary>
internal static class ControlNotation
{
    /// <summary>With <paramref name="quoted"/>, the result is meant to stand inside <c>$'...'</c>.</summary>
    public static string Show(string text, bool quoted)
    {
        var result = new StringBuilder(text.Length + 8);
        for (var offset = 0; offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            var codePoint = Characters.CodePointAt(text, offset);
            if (Characters.IsPrintable(codePoint))
            {
                result.Append(quoted && codePoint is '\\' or '\'' ? "\\" : "")
                    .Append(text, offset, Characters.SizeAt(text, offset));
            }
            else
            {
                result.Append(
                    Name(Utf8Text.IsHeldByte(codePoint) ? codePoint & 0xFF : codePoint, quoted ? "\\C-" : "^"));
            }
        }

        return result.ToString();
    }

    private static string Name(int code, string control) => code switch
    {
        '\n' => "\\n",
        '\t' => "\\t",
        < ' ' or 0x7F => control + (char)(code ^ 0x40),
        < 0x80 => ((char)code).ToString(),
        < 0x100 => "\\M-" + Name(code & 0x7F, control),
        < 0x10000 => "\\u" + code.ToString("x4", CultureInfo.InvariantCulture),
        _ => "\\U" + code.ToString("x8", CultureInfo.InvariantCulture),
    };
}
