using System.Text;

namespace Typeset.Core.Platform;

/// <summary>Takes text that stays within this process.</summary>
internal abstract class Output
{
    public abstract void Write(string text);
}

internal sealed class NullOutput : Output
{
    public override void Write(string text)
    {
    }
}

/// <summary>Collects what is written.</summary>
internal sealed class BufferOutput : Output
{
    private readonly StringBuilder buffer = new();

    public string Text => Core.Text.Utf8Text.Normalize(buffer.ToString());

    public override void Write(string text)
    {
        Limits.ValueLength.Check((long)buffer.Length + text.Length);
        buffer.Append(text);
    }

    /// <summary>Drops the newlines at the end, without a copy of the rest.</summary>
    public void TrimNewlines(bool withReturns)
    {
        while (buffer.Length > 0 && buffer[buffer.Length - 1] == '\n')
        {
            buffer.Length -= withReturns && buffer.Length > 1 && buffer[buffer.Length - 2] == '\r' ? 2 : 1;
        }
    }
}

/// <summary>Hands on each line, without its newline, as soon as it is complete.</summary>
internal sealed class LineOutput(Action<string> line) : Output
{
    private readonly StringBuilder unfinished = new();

    public override void Write(string text)
    {
        var start = 0;
        for (var end = text.IndexOf('\n'); end >= 0; start = end + 1, end = text.IndexOf('\n', start))
        {
            Emit(text.Substring(start, end - start));
        }

        Limits.ValueLength.Check((long)unfinished.Length + text.Length - start);
        unfinished.Append(text, start, text.Length - start);
    }

    /// <summary>Hands on a last line that has no newline.</summary>
    public void Complete()
    {
        if (unfinished.Length > 0)
        {
            Emit("");
        }
    }

    private void Emit(string ending)
    {
        var whole = unfinished.Length == 0 ? ending : Text.Utf8Text.Normalize(unfinished.Append(ending).ToString());
        unfinished.Clear();
        line(HostPlatform.IsWindows && whole is [.., '\r'] ? whole.Substring(0, whole.Length - 1) : whole);
    }
}
