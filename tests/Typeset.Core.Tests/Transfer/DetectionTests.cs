using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;
using Typeset.Core.Transfer;

namespace Typeset.Core.Tests.Transfer;

public sealed class DetectionTests
{
    [Theory]
    [InlineData("\n# mine\n# Typeset export, format 1, dialect yash-rs\n", "a.zsh", "YashRs")]
    [InlineData("#!/usr/bin/env -S bash -e\nsetopt x", "a.zsh", "Bash")]
    [InlineData("#! /bin/zsh-5.9 -f", "a.sh", "Zsh")]
    [InlineData("#!/usr/bin/yash", "a", "Yash")]
    [InlineData("#!/bin/sh\nx=1", "a", "Bash")]
    [InlineData("declare -A h", "/home/.zshenv", "Zsh")]
    [InlineData("x=1", @"C:\home\.BASHRC", "Bash")]
    [InlineData("x=1", "a.sh", "Bash")]
    [InlineData("x=(1)", "/a.zsh/.env.local", "Bash")]
    [InlineData("print -r -- ${(j:,:)a}", "a.sh", "Zsh")]
    [InlineData("declare -a a=([0]=\"x\")", "dump.txt", "Bash")]
    [InlineData("typeset -a a=( x )", "dump.txt", "Zsh")]
    [InlineData("export -i10 SHLVL=1", "dump.txt", "Zsh")]
    [InlineData(@"export x=$'\C-['", "dump.txt", "Zsh")]
    [InlineData("typeset YASH_VERSION=2.52\ntypeset x='\ndeclare -a a=([0]=1)'", "dump.txt", "Yash")]
    [InlineData("declare -- x=\"\\${(j:,:)a}\nsetopt x\nsetopt y\"", "dump.txt", "Bash")]
    [InlineData("# declare -a, as bash's manual has it\na=(1 2)\necho $a", "a", null)]
    public void The_strongest_mark_decides(string text, string path, string? expected)
    {
        Assert.Equal(expected, DialectDetector.OfScript(text, path)?.ToString());
        Assert.Equal(expected, DialectDetector.OfData(text, path)?.ToString());
    }

    [Theory]
    [InlineData("path=/srv\nexport A=\"$B:${C:-x}\" # note\n", "Bash")]
    [InlineData("a=(1 'x y')\nexport a\n", "Yash")]
    [InlineData("export a-b=1\n", "Yash")]
    [InlineData("x=${a[1]}\n", null)]
    [InlineData("x=${a:u}\n", null)]
    [InlineData("typeset x=1\n", null)]
    public void Data_has_marks_that_a_script_lacks(string text, string? expected)
    {
        Assert.Equal(expected, DialectDetector.OfData(text, null)?.ToString());
        Assert.Null(DialectDetector.OfScript(text, "a"));
    }

    [Theory]
    [InlineData("a.bash", "second\n")]
    [InlineData("a", "first\n")]
    public void A_script_file_runs_in_its_own_dialect_or_else_the_sessions(string name, string expected)
    {
        using ScratchFolder folder = new();
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        session.RunScript(new() { Path = folder.Write(name, "a=(first second); echo ${a[1]}") }, session.Global, host);
        Assert.Equal(expected, host.Printed);
    }
}
