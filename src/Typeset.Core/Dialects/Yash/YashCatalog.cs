using Typeset.Core.Dialects.Specials;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;

namespace Typeset.Core.Dialects.Yash;

/// <summary>The variables that yash starts with.</summary>
internal sealed class YashCatalog : Catalog
{
    public YashCatalog(ShellProcess process)
        : base(process)
    {
        AddSigns();
        Add("N", "IFS", " \t\n");
        Add("", "MAILCHECK", "600");
        Add("", "PS1", "$ ");
        Add("", "PS2", "> ");
        Add("", "PS4", "+ ");
        Add("NP", "OPTIND", "1");
        Add("NP", "YASH_VERSION", "2.52");
        Add("SN", "LINENO PPID");
        Add("iSN", "RANDOM");
        Add("xN", "PWD");
    }

    protected override Special? BehaviourOf(Parameter parameter) => null;
}
