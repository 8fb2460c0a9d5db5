using System.Text.RegularExpressions;

namespace Typeset.Core.Builtins.Processes;

/// <summary><c>umask</c>, with an octal mask or one such as <c>u=rwx,go-w</c>.</summary>
internal static class UmaskBuiltin
{
    private const int All = 0b111_111_111;
    private const string Classes = "ugo";
    private const string Rights = "rwx";

    public static int Run(Call call) => Switches.Apply(call, "pS", Run);

    private static int Run(Call call, Switches switches)
    {
        int mask = call.Process.State.Umask ?? call.Process.Platform.Machine.Umask;
        if (switches.Operands is not [string word, ..])
        {
            string command = switches['p'] ? $"umask {(switches['S'] ? "-S " : "")}" : "";
            call.Write($"{command}{(switches['S'] ? AsSymbols(All & ~mask) : AsOctal(call, mask))}\n");
            return 0;
        }

        int? changed = Regex.IsMatch(word, @"\A0*[0-7]{1,4}\z") ? Convert.ToInt32(word, 8) : ~Apply(word, All & ~mask);
        call.Process.State.Umask = (changed & All) ?? call.Process.State.Umask;
        return changed is null ? call.Fail(ErrorKind.InvalidArgument, $"bad umask: {word}") : 0;
    }

    private static string AsOctal(Call call, int mask)
    {
        string digits = Convert.ToString(mask, 8).PadLeft(3, '0');
        return call.Rules.ShortensUmask && digits[0] == '0' ? digits : "0" + digits;
    }

    private static string AsSymbols(int allowed) => string.Join(",", Classes.Select(who =>
        $"{who}={string.Concat(Rights.Where(right => (allowed & BitsOf($"{who}", $"{right}")) != 0))}"));

    /// <summary>The rights that are allowed after the clauses; null if one is wrong.</summary>
    private static int? Apply(string clauses, int allowed)
    {
        foreach (string clause in clauses.Split(','))
        {
            if (Regex.Match(clause, @"\A([ugoa]*)(?:([-+=])([rwx]*))+\z") is not { Success: true, Groups: var parts })
            {
                return null;
            }

            string who = parts[1].Value is "" || parts[1].Value.Contains('a') ? Classes : parts[1].Value;
            for (int i = 0; i < parts[2].Captures.Count; i++)
            {
                int bits = BitsOf(who, parts[3].Captures[i].Value);
                allowed = parts[2].Captures[i].Value switch
                {
                    "+" => allowed | bits,
                    "-" => allowed & ~bits,
                    _ => (allowed & ~BitsOf(who, Rights)) | bits,
                };
            }
        }

        return allowed;
    }

    private static int BitsOf(string who, string rights) => (
        from member in who.Distinct()
        from right in rights.Distinct()
        select 0b100_000_000 >> ((3 * Classes.IndexOf(member)) + Rights.IndexOf(right))).Sum();
}
