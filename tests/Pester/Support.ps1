# What the test files share. Each dot-sources it in BeforeAll.
. "$PSScriptRoot/../Get-PowerShellCommand.ps1"
$Root = Convert-Path "$PSScriptRoot/../.."
$Manifest = Join-Path $Root 'Typeset.psd1'

# Windows has none of the Unix programs that the tests start, so `build.ps1 Test` makes them from tests/Programs.
$TestPrograms = Join-Path $Root '.output/programs'
if ($IsWindows -and -not $env:Path.StartsWith($TestPrograms)) {
    $env:Path = "$TestPrograms;$env:Path"

    # Under Wine, PowerShell's own search of Path finds nothing.
    Set-Alias printenv "$TestPrograms\printenv.exe" -Scope Global
}

$StartingEnvironment = [Environment]::GetEnvironmentVariables()

# Gives the next test a new store, and the environment and folder that the file started with.
function Reset-Typeset {
    Set-Location $TestDrive
    Get-Module Typeset | Remove-Module
    Get-ChildItem Env: | Where-Object { -not $StartingEnvironment.ContainsKey($_.Name) } | ForEach-Object { Remove-Item -LiteralPath "Env:$($_.Name)" }
    $StartingEnvironment.GetEnumerator() | ForEach-Object { [Environment]::SetEnvironmentVariable($_.Key, $_.Value) }
    Import-Module $Manifest -Global
}

function Complete-TestFile {
    Reset-Typeset
    Set-Location $Root
}

# The ids of the errors that a block writes or throws. Dot-source the call to run the block in the test's own scope.
function Get-ErrorId([scriptblock] $ErrorSource) {
    $(try { . $ErrorSource 2>&1 } catch { $_ }) | Where-Object { $_ -is [Management.Automation.ErrorRecord] } |
        ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] }
}

# Runs a line of code. Dot-source the call to run it in the test's own scope.
function Invoke-Code([string] $CodeText) { . ([scriptblock]::Create($CodeText)) }

# What a line says besides its output, in the form `Warning: text` or `ErrorId: text`. It can be dot-sourced too.
function Get-Complaint([string] $CodeText) {
    $(try { . ([scriptblock]::Create($CodeText)) 2>&1 3>&1 } catch { $_ }) | ForEach-Object {
        if ($_ -is [Management.Automation.WarningRecord]) { "Warning: $_" }
        if ($_ -is [Management.Automation.ErrorRecord]) { "$($_.FullyQualifiedErrorId.Split(',')[0]): $_" }
    }
}

function New-TypesetRunspace {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($Manifest).Invoke()
    $shell.Commands.Clear()
    $shell
}

# Runs code at the global scope of another runspace.
function Invoke-InRunspace([scriptblock] $Code) {
    $shell = New-TypesetRunspace
    try {
        $shell.AddScript($Code.ToString()).Invoke()
        if ($shell.Streams.Error) { throw $shell.Streams.Error[0] }
    } finally {
        $shell.Dispose()
    }
}

# Runs another PowerShell, and gives all that it printed. It throws if that fails.
function Invoke-NewPowerShell([string[]] $Arguments, [hashtable] $Environment = @{}, [string] $Folder = $TestDrive) {
    if ($PSEdition -eq 'Desktop') { Set-ItResult -Skipped -Because '.NET Framework cannot give a program a list of arguments' }
    $program, $first = Get-PowerShellCommand
    $start = [Diagnostics.ProcessStartInfo] @{ FileName = $program; WorkingDirectory = $Folder; RedirectStandardOutput = $true; RedirectStandardError = $true }
    $first + '-NonInteractive' + $Arguments | ForEach-Object { $start.ArgumentList.Add($_) }
    ($Environment + @{ NO_COLOR = '1' }).GetEnumerator() | ForEach-Object { $start.Environment[$_.Key] = $_.Value }
    $process = [Diagnostics.Process]::Start($start)
    $errors = $process.StandardError.ReadToEndAsync()
    $printed = $process.StandardOutput.ReadToEnd() + $errors.Result
    $process.WaitForExit()
    if ($process.ExitCode) { throw "PowerShell ended with status $($process.ExitCode): $printed" }
    $printed.Replace([Environment]::NewLine, "`n")
}

# The variables that give a new PowerShell a home of its own, with no modules but the built-in ones.
function Get-ScratchHome([string] $Folder) {
    $null = New-Item -ItemType Directory $Folder -Force
    @{ HOME = $Folder; USERPROFILE = $Folder; XDG_DATA_HOME = "$Folder/.local/share"; XDG_CONFIG_HOME = "$Folder/.config"; XDG_CACHE_HOME = "$Folder/.cache"; PSModulePath = '' }
}

function Skip-OnWindows([string] $Because) {
    if ($IsWindows -and $Because) { Set-ItResult -Skipped -Because $Because }
}

# Text with this system's separators, from text with those of Unix.
filter ConvertTo-NativeList { $_.Replace(':', [IO.Path]::PathSeparator) }
filter ConvertTo-NativePath { $_.Replace('/', [IO.Path]::DirectorySeparatorChar) }

# Skips the test when a real shell or another program of Unix is missing, unless the run requires them all.
function Assert-RealShell([string] $Name) {
    Skip-OnWindows "the real $Name is a Unix program"
    if (Get-Command $Name -CommandType Application -ErrorAction Ignore) { return }
    if ($env:TYPESET_REQUIRE_SHELLS) { throw "$Name is not installed." }
    Set-ItResult -Skipped -Because "$Name is not installed"
}

# The NAME=value words that give a program on Linux some traits of macOS, which tests/Systems/as-mac.c lists.
function Get-MacEnvironment([string] $Traits) {
    $library = Join-Path $TestDrive 'as-mac.so'
    if (-not (Test-Path -LiteralPath $library)) {
        Assert-RealShell gcc
        gcc -w -shared -fPIC -o $library "$Root/tests/Systems/as-mac.c"
    }

    "ASMAC=$Traits", "LD_PRELOAD=$library"
}

function Get-Completion([string] $Text) {
    (TabExpansion2 $Text $Text.Length).CompletionMatches | ForEach-Object CompletionText
}
