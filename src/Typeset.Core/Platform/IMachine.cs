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

    /// <summary>Where the system has none, it is only remembered.</summary>
    int Umask { get; set; }

    string? HomeOf(string user);

    long? UserIdOf(string user);

    long? GroupIdOf(string group);
}
