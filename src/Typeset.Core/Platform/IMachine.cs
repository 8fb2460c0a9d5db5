namespace Typeset.Core.Platform;

/// <summary>Facts about this process, its user and its machine.</summary>
internal interface IMachine
{
    int ProcessId { get; }

    int ParentProcessId { get; }

    long UserId { get; }

    long EffectiveUserId { get; }

    long GroupId { get; }

    long EffectiveGroupId { get; }

    string UserName { get; }

    string HostName { get; }

    string CpuType { get; }

    string MachineType { get; }

    string OsType { get; }

    string Vendor { get; }

    string CurrentFolder { get; }

    /// <summary>Whether descriptor 0, 1 or 2 of this process is a terminal.</summary>
    bool IsTerminal(int descriptor);

    string? HomeOf(string user);
}
