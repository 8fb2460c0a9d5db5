BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'A line pasted from a shell' {
    BeforeEach {
        Reset-Typeset
        $env:PATH, $env:BASE, $env:FILE, $env:SPACED = '/usr/bin:/bin', '/srv', '/a/b.tar.gz', 'x  y'
        $env:LOOKS_LIKE_CODE = '$(touch ran) * ~ "q" \'
        Set-Content pairs.env 'V=1', '', 'W=2'
        Set-Content spaced.env 'V=two words', 'W=2'
        function whoami { 'ada' }
        function Invoke-Line([string] $Text) { & ([scriptblock]::Create($Text)) }
    }

    It 'gives what zsh and bash give: <_>' -ForEach @(
        'export V="/opt/k:$PATH"'
        'export V=/opt/k:$PATH'
        'export V=${PATH}:/x'
        'export "V=$BASE/x"'
        'export V=/opt/k${PATH:+:$PATH}'
        'export V=/opt/k${NONE:+:$NONE}'
        'export V="${NONE:+$NONE:}/opt/k"'
        'export V="${NONE:-$BASE/.kit}/bin"'
        'export V="${NONE:-$HOME/.kit}"'
        'export V=${NONE:-~/kit}'
        'export V="${NONE:-~/kit}"'
        'export V="${NONE:-"a b"}"'
        'export V=${NONE-unset}${BASE+set}'
        'export V=${NONE:=made}$NONE'
        'export V=${ENV:-dev}${TEMP:-/tmp}${LOCAL:+x}${SCRIPT:-s}'
        'export V=${FILE##*/}:${FILE%%.*}:${FILE/b/c}:${#FILE}:${FILE:1:3}'
        'export V="$PATH:vendor/bin"'
        'export V=$BASE:8080'
        'export V="$BASE?q=1"'
        'export V=$BASE.d'
        'export V=$SPACED'
        'export V="<$LOOKS_LIKE_CODE>${LOOKS_LIKE_CODE:-x}${NONE:-$LOOKS_LIKE_CODE}"'
        'export V=''$BASE''$BASE"$BASE"'
        'export V=$BASE,$BASE'
        'export V="$(printenv BASE)/bin:$PATH"'
        'export V="${PATH}:$(printenv BASE)/bin:$(printenv FILE)"'
        'export V="$(printenv BASE)/bin:${PATH}:$(printenv FILE)"'
        'export V=${BASE}:~/a:${BASE}:~'
        'export V=~root/x'
        'export V=$''a\tb\n''c'
        'export BASE=/new V=$BASE'
        'export INPUT=in ARGS=a; export V=$INPUT$ARGS'
        'export $(cat pairs.env | xargs); export V=$V$W'
        'export $(cat pairs.env); export V=$V$W'
        'export "$(head -1 spaced.env)"'
        'export NAMES=V=1; export $NAMES'
        'export V=1 W=2; unset $(printf "V W"); export V=${V-no}${W-no}'
    ) {
        Assert-RealShell zsh
        Assert-RealShell bash
        Set-Content line.sh $_, 'printenv V'
        $expected = (bash line.sh) -join "`n"
        (zsh -f line.sh) -join "`n" | Should -BeExactly $expected
        Invoke-Line $_ 2>&1 | Should -BeNullOrEmpty
        (printenv V) -join "`n" | Should -BeExactly $expected
        Test-Path ran | Should -BeFalse
    }

    It 'reads <Line> as <Printed>' -ForEach @(
        @{ Line = 'typeset -g v=$env:PATH:/x'; Printed = '/usr/bin:/bin:/x' }
        @{ Line = 'typeset -g v="$env:PATH:lib:$env:BASE"'; Printed = '/usr/bin:/bin:lib:/srv' }
        @{ Line = 'typeset -g v=$Typeset:PATH:/x'; Printed = '/usr/bin:/bin:/x' }
        @{ Line = '$script:kit = 1; typeset -g v=$script:kit:x'; Printed = '1:x' }
        @{ Line = '${env:A:B} = 1; typeset -g v=$env:A:B'; Printed = '1' }
        @{ Line = 'typeset -g v=${env:NONE:-$env:BASE/x}$env:NONE'; Printed = '/srv/x' }
        @{ Line = '$path = 1, 2; typeset -g v=/k:$PATH'; Printed = '/k:/usr/bin:/bin' }
        @{ Line = 'function f([string] $Path) { typeset -g v=/k:$PATH }; f mine'; Printed = '/k:/usr/bin:/bin' }
        @{ Line = 'typeset w=$PATH; foreach ($path in 1) { typeset -g v=$PATH }'; Printed = '/usr/bin:/bin' }
        @{ Line = '$Path = "mine"; typeset -g v=$path'; Printed = 'mine' }
        @{ Line = '$kit = "mine"; typeset -g v=$KIT'; Printed = 'mine' }
        @{ Line = '$kit = "mine"; typeset -g v=${KIT:-none}'; Printed = 'none' }
        @{ Line = '$BASE = "mine"; typeset -g v=$BASE/${BASE:-x}/${NONE:-$BASE}/$BASE:x'; Printed = 'mine/mine/mine/mine:x' }
        @{ Line = '$code = ''$(touch ran)''; typeset -g v=${code:-x}'; Printed = '$(touch ran)' }
        @{ Line = '$n = 0; typeset -g v=$((++$n))$BASE; typeset -g v=${Typeset:v}$n'; Printed = '1/srv1' }
        @{ Line = 'local -x BASE=inner; typeset -g v=$BASE'; Printed = 'inner' }
        @{ Line = 'typeset -i16 n=255; typeset -g v=$n'; Printed = '16#FF' }
        @{ Line = 'typeset -g v=${path[2]}${(j:+:)path}${FILE:t}'; Printed = '/bin/usr/bin+/binb.tar.gz' }
        @{ Line = 'typeset -g v=($path)'; Printed = '/usr/bin|/bin' }
        @{ Line = 'typeset -g v=("$BASE/x", $path, $NONE, "$SPACED")'; Printed = '/srv/x|/usr/bin|/bin|x  y' }
        @{ Line = 'typeset -g v=C:\tools\ w=1'; Printed = 'C:\tools\' }
        @{ Line = 'typeset -g v="\\server\share\"'; Printed = '\\server\share\' }
        @{ Line = 'typeset -g v="\\$BASE"'; Printed = '\\/srv' }
        @{ Line = 'typeset -g v="\[\e[1m\]"'; Printed = '\[\e[1m\]' }
        @{ Line = '$a = "d"; typeset -g v="$a\$a"'; Printed = 'd\d' }
        @{ Line = 'typeset -g v=\d+''\"\ '''; Printed = '\d+\"\ ' }
        @{ Line = 'typeset -g v="`ta`n"'; Printed = "`ta`n" }
        @{ Line = 'typeset -g v=~nobody-of-this-name'; Printed = '~nobody-of-this-name' }
    ) {
        Invoke-Line $Line 2>&1 | Should -BeNullOrEmpty
        ($Typeset:v -join '|').Replace([IO.Path]::PathSeparator, ':') | Should -BeExactly $Printed
    }

    It 'follows the dialect' {
        Set-TypesetOption -Dialect Bash
        $env:PAIRS = 'V=1 W=2'
        export $PAIRS X=${BASE^^} Y=$BASE:lib
        $env:V, $env:W, $env:X, $env:Y | Should -BeExactly 1, 2, '/SRV', '/srv:lib'
    }

    It 'is refused with a spelling that works: <Line>' -ForEach @(
        @{ Line = 'export V="{\"size\":1}"'; Value = '{"size":1}' }
        @{ Line = 'export "V=say \"hi there\""'; Value = 'say "hi there"' }
        @{ Line = 'export V=$BASE/My\ App'; Value = '/srv/My App' }
        @{ Line = 'export V="costs \$BASE"'; Value = 'costs $BASE' }
        @{ Line = 'export V=\''a\''b'; Value = "'a'b" }
        @{ Line = 'export V="a\\b"'; Value = 'a\b' }
        @{ Line = 'export V=pass\!\#'; Value = 'pass!#' }
        @{ Line = 'export V=$BASE:lib'; Wrong = '$BASE:lib'; Advice = '${BASE}:lib'; Value = '/srv:lib' }
        @{ Line = 'export V=$path[2]'; Wrong = '$path[2]'; Advice = '${path[2]}'; Value = '/bin' }
        @{ Line = 'export V=`whoami`/x'; Wrong = '`whoami`'; Advice = '$(whoami)'; Value = 'ada/x' }
        @{ Line = 'export V=$(Write-Output $BASE)'; Wrong = '$BASE'; Advice = '${Typeset:BASE}'; Value = '/srv' }
        @{ Line = 'export V=$(Write-Output ${NONE:-d})'; Wrong = '${NONE:-d}'; Advice = '$(Expand-TypesetString ''"${NONE:-d}"'')'; Value = 'd' }
        @{ Line = 'typeset -gA V=@{k=$BASE}'; Wrong = '$BASE'; Advice = '${Typeset:BASE}'; Value = '/srv' }
        @{ Line = 'export $(cat spaced.env)'; Wrong = '$(cat spaced.env)'; Advice = '(cat spaced.env)'; Value = 'two words' }
        @{ Line = 'typeset -ga V=($(printenv SPACED))'; Wrong = '($(printenv SPACED))'; Advice = '(-split $(printenv SPACED))'; Value = 'x y' }
        @{ Line = 'export V=$$'; Wrong = '$$'; Advice = '$PID'; Value = "$PID" }
    ) {
        $record = Invoke-Line $Line 2>&1
        $record.FullyQualifiedErrorId | Should -BeLike 'InvalidSyntax,*'
        $LASTEXITCODE, (Test-Path Typeset:/V) | Should -Be 1, $false
        $spelling = $mended = "Invoke-TypesetScript '$($Line.Replace("'", "''"))'"
        if ($_['Advice']) { $spelling, $mended = $Advice, $Line.Replace($Wrong, $Advice) }
        "$record".Contains("write $spelling") | Should -BeTrue -Because "$record"
        Invoke-Line $mended
        (Get-TypesetVariable V).Text | Should -BeExactly $Value
    }

    It 'changes nothing after <Line>' -ForEach @(
        @{ Line = 'export W=1 V=${NONE:-$(touch ran)}'; Id = 'NotData' }
        @{ Line = 'export W=1 V=${(e)LOOKS_LIKE_CODE}'; Id = 'NotData' }
        @{ Line = 'export W=1 V=${NONE:?is needed}'; Id = 'ParameterNotFound' }
        @{ Line = 'export W=1 V=$(printenv FILE)$BASE$(printenv FILE)'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V$(printenv SPACED)'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V=/a:\'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V="app-`date +%Y`.log"'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V=$(command -v Get-Item)'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V=$((7/2))'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V=-j$(($(Write-Output "2")+1))'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V="$(Get-Content spaced.env)"'; Id = 'InvalidSyntax' }
        @{ Line = 'export W=1 V=(Get-Content spaced.env)'; Id = 'InvalidSyntax' }
        @{ Line = 'export PROFILE=prod; export W=1 V=$PROFILE'; Id = 'InvalidSyntax' }
    ) {
        Get-ErrorId { Invoke-Line $Line } | Select-Object -Last 1 | Should -Be $Id
        Test-Path Env:V, Env:W, ran | Should -Be $false, $false, $false
    }
}
