namespace Typeset.Core.Platform;

/// <summary>The signals' names and numbers. Those with constants here are the same on every Unix.</summary>
internal static class Signals
{
    public const int HangUp = 1;
    public const int Interrupt = 2;
    public const int BrokenPipe = 13;
    public const int Terminate = 15;

    private const string OnLinux = "EXIT HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM"
        + " STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS";

    private const string OnMac = "EXIT HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM"
        + " URG STOP TSTP CONT CHLD TTIN TTOU IO XCPU XFSZ VTALRM PROF WINCH INFO USR1 USR2";

    public static int Child => HostPlatform.IsMac ? 20 : 17;

    /// <summary>By number, without "SIG".</summary>
    public static IReadOnlyList<string> Names => (HostPlatform.IsMac ? OnMac : OnLinux).Split(' ');

    /// <summary>The status of a program that a signal ended.</summary>
    public static int StatusAfter(int signal) => 128 + signal;

    /// <summary>-1 if there is no such signal.</summary>
    public static int NumberOf(string name) => Array.IndexOf([.. Names], name);
}
