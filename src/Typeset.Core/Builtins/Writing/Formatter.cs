using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>Runs a <c>printf</c> format over its arguments, as often as it takes to use them all.</summary>
internal sealed class Formatter(Call call, IReadOnlyList<string> arguments)
{
    private const string Digits = "0123456789";

    private readonly WritingRules rules = call.Rules.Writing;
    private readonly NumericArguments numbers = new(call);
    private readonly StringBuilder round = new();
    private string format = "";
    private int position;
    private int roundStart;
    private int next;
    private int used;
    private long written;
    private bool isStopped;
    private bool hasFailed;

    public int Status => hasFailed || numbers.HasFailed ? 1 : 0;

    /// <summary>What each use of the format gave.</summary>
    public List<string> Run(string formatText)
    {
        List<string> rounds = [];
        format = formatText;
        do
        {
            call.Process.Checkpoint();
            position = 0;
            roundStart = used;
            next = used;
            RunOnce();
            rounds.Add(round.ToString());
            written += round.Length;
            round.Clear();
        }
        while (!isStopped && used > roundStart && used < arguments.Count);

        return rounds;
    }

    private void RunOnce()
    {
        while (position < format.Length && !isStopped)
        {
            string piece = format[position] == '%'
                ? ReadDirective()
                : Escapes.Decode(TakeUntil('%'), rules.FormatEscapes, out isStopped);
            Limits.ValueLength.Check(written + round.Length + piece.Length);
            round.Append(piece);
        }
    }

    private string ReadDirective()
    {
        int start = position++;
        if (Take('%'))
        {
            return "%";
        }

        int? chosen = ReadArgumentNumber();
        string flags = TakeWhile("-+ #0'");
        int width = ReadSize() ?? 0;
        int? precision = Take('.') ? ReadSize() ?? 0 : null;
        TakeWhile(rules.LengthLetters);
        string? timeFormat = rules.Conversions.Contains('T') && Take('(') ? ReadTimeFormat() : null;
        char letter = position < format.Length ? format[position++] : '\0';
        if (isStopped || !rules.Conversions.Contains(letter) || (letter == 'T') != (timeFormat is not null))
        {
            return Fail($"{format.Substring(start, position - start)}: invalid directive");
        }

        Directive directive =
            new(width < 0 ? flags + "-" : flags, Math.Abs(width), precision < 0 ? null : precision, letter);
        string? argument = Argument(chosen);
        if (timeFormat is null)
        {
            return Convert(directive, argument);
        }

        return directive.Text(
            TimeText.Format(timeFormat, argument is null ? TimeText.Now : numbers.Integer(argument), call.Shell));
    }

    private string Convert(Directive directive, string? argument) => directive.Letter switch
    {
        's' => InUnits(directive, argument ?? ""),
        'b' => InUnits(directive, Escapes.Decode(argument ?? "", rules.ArgumentEscapes, out isStopped)),
        'q' => InUnits(directive, rules.Quote(argument)),
        'Q' => directive.Pad(BashQuoting.Printf((directive with { Width = 0 }).Text(argument ?? ""))),
        'c' => directive.Pad(FirstCharacter(argument ?? "")),
        'n' => StoreCount(argument),
        'd' or 'i' => directive.Integer(numbers.Integer(argument)),
        'o' or 'u' or 'x' or 'X' => directive.Integer(numbers.Integer(argument, isUnsigned: true)),
        _ => directive.Float(numbers.Float(argument)),
    };

    private string InUnits(Directive directive, string text)
    {
        if (directive is { Width: 0, Precision: null })
        {
            return text;
        }

        return directive.Text(
            rules.MeasuresCharacters && !call.Shell.Expander.Lengths.CountsBytes ? text : Utf8Text.ToBytes(text));
    }

    private string FirstCharacter(string text) =>
        rules.TakesWholeCharacter ? Characters.Slice(text, 0, 1) : Utf8Text.ToBytes(text + "\0").Substring(0, 1);

    private string StoreCount(string? name)
    {
        if (name is null)
        {
            return "";
        }

        if (!Names.IsIdentifier(name))
        {
            throw call.Error(ErrorKind.InvalidName, $"not an identifier: {name}");
        }

        long count = Utf8Text.Encode(round.ToString()).Length + (rules.CountsAllRounds ? written : 0);
        call.Shell.Assigner.AssignNumber(name, new(count));
        return "";
    }

    private string? Argument(int? chosen)
    {
        long index = chosen is { } number ? (long)roundStart + number - 1 : next++;
        if (chosen is not null && index >= arguments.Count)
        {
            Fail($"{NumberText.Integer(chosen.Value)}: argument specifier out of range");
        }

        used = (int)Math.Min(arguments.Count, Math.Max(used, index + 1));
        return index < arguments.Count ? arguments[(int)index] : null;
    }

    /// <summary>Reads zsh's <c>2$</c>.</summary>
    private int? ReadArgumentNumber()
    {
        int start = position;
        if (rules.NumbersArguments && Switches.TryNumber(TakeWhile(Digits), out int number) && number > 0 && Take('$'))
        {
            return number;
        }

        position = start;
        return null;
    }

    private int? ReadSize()
    {
        double? size = Take('*') ? numbers.Integer(Argument(ReadArgumentNumber())) : ReadDigits();
        return Math.Abs(size ?? 0) > Limits.Width.Maximum ? throw Limits.Width.Exceeded() : (int?)size;
    }

    private double? ReadDigits() => TakeWhile(Digits) is { Length: > 0 } digits ? NumberText.ParseDouble(digits) : null;

    private string Fail(string message)
    {
        if (!isStopped)
        {
            call.Fail(ErrorKind.InvalidArgument, message);
        }

        isStopped = true;
        hasFailed = true;
        return "";
    }

    private string ReadTimeFormat()
    {
        string text = TakeUntil(')');
        Take(')');
        return text;
    }

    private string TakeUntil(char stop)
    {
        int start = position;
        int found = format.IndexOf(stop, start);
        position = found >= 0 ? found : format.Length;
        return format.Substring(start, position - start);
    }

    private string TakeWhile(string accepted)
    {
        int start = position;
        while (position < format.Length && accepted.IndexOf(format[position]) >= 0)
        {
            position++;
        }

        return format.Substring(start, position - start);
    }

    private bool Take(char expected)
    {
        bool found = position < format.Length && format[position] == expected;
        position += found ? 1 : 0;
        return found;
    }
}
