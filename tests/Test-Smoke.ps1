# A short run through each of the system's calls, for a PowerShell on Linux that is too slow for Pester, as one under
# qemu is. It prints each failure, and then the tally.
param([Parameter(Mandatory)] [string] $Manifest)

$cases = [ordered] @{
    'print a b | tr a-z A-Z; sh -c "exit 3"; print $?' = 'A B 3'
    'yes | { read x; head -n1; print $x }; print $pipestatus' = 'y y 141 0'
    'print 1 >f; print 2 >>f; cat <(<f); setopt noclobber; print 3 >f; print $?' = '1 2 1'
    'mkfifo p; print through >p & read x <p; print $x; exec 3<>p; read -t 0.1 -u3; print $?' = 'through 1'
    '(umask 027; : >private; sh -c umask); print private(f640)' = '0027 private'
    'mkdir d; : >d/$''\xff''; ln -s d l; a=(l/*); print $#a ${${:-l}:A:t} *(@)' = '1 d l'
    'zmodload zsh/stat; print abc >s; ln s t; zstat +nlink s; zstat +size s; [[ s -ef t ]]' = '2 4'
    'zmodload zsh/system; : >k; zsystem flock k; (zsystem flock -t 0 k); print $?' = '1'
    'sleep 50 & kill $!; wait $!; print $?' = '143'
    'zmodload zsh/mathfunc; printf "%.4f\n" $(( erf(1) )); print ~root' = '0.8427 /root'
    'print ${OSTYPE%-*}; (f() { f }; f); print never' = 'linux'
}

Import-Module $Manifest
$folder = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) (New-Guid))
Push-Location $folder
$results = foreach ($code in $cases.Keys) {
    @{ Code = $code; Actual = "$(Invoke-TypesetScript $code -Isolated 2>$null)"; Expected = $cases[$code] }
}

$stored = & {
    local -x MODE=3.10
    Export-TypesetVariable MODE -Path .env -Format Literal
    "$(printenv MODE) $(Get-Content .env)"
}
$results += @{ Code = 'an exported local'; Actual = "$stored$env:MODE"; Expected = '3.10 MODE=3.10' }
Pop-Location
sh -c 'rm -rf "$0"' $folder

$failures = @($results | Where-Object { $_.Actual -cne $_.Expected })
$failures | ForEach-Object { "[-] $($_.Code) gave $($_.Actual), not $($_.Expected)" }
$build = Split-Path (Split-Path (Get-Command Get-TypesetVariable).DLL) -Leaf
"On $([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier), from ${build}: $($results.Count - $failures.Count) passed, $($failures.Count) failed"
