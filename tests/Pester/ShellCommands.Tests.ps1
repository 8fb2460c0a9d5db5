BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'The shell commands' {
    BeforeEach {
        Reset-Typeset
        $list, $one, $table, $name, $file = ('p', 'q r'), 'single', @{ k = 1 }, 'v', (Get-Item $Manifest)
        $env:HOME = '/home/me'
        function Invoke-Wrapped { typeset -g @args }
    }

    It 'reads <Call> as <Printed>' -ForEach @(
        @{ Call = 'typeset -i16 v=255'; Printed = 'typeset -i16 v=255' }
        @{ Call = 'typeset -i 16 v=255'; Printed = 'typeset -i16 v=255' }
        @{ Call = 'integer v=2**3'; Printed = 'typeset -i v=8' }
        @{ Call = 'float v=1'; Printed = 'typeset -E v=1.000000000e+00' }
        @{ Call = 'readonly v=1'; Printed = 'typeset -r v=1' }
        @{ Call = 'local v=007'; Printed = 'typeset v=007' }
        @{ Call = 'declare -- v=1'; Printed = 'typeset v=1' }
        @{ Call = "typeset v='a b'"; Printed = "typeset v='a b'" }
        @{ Call = "typeset 'v=(a b)'"; Printed = "typeset v='(a b)'" }
        @{ Call = "typeset -a v=('x','y')"; Printed = 'typeset -a v=( x y )' }
        @{ Call = "typeset v=('x')"; Printed = 'typeset -a v=( x )' }
        @{ Call = 'typeset v=($one)'; Printed = 'typeset -a v=( single )' }
        @{ Call = 'typeset v=@(1,2)'; Printed = 'typeset -a v=( 1 2 )' }
        @{ Call = 'typeset v=@(1+2)'; Printed = 'typeset -a v=( 3 )' }
        @{ Call = 'typeset v=(@())'; Printed = 'typeset -a v=(  )' }
        @{ Call = 'typeset v=(007)'; Printed = 'typeset -a v=( 007 )' }
        @{ Call = 'typeset v=(007,1.50)'; Printed = 'typeset -a v=( 007 1.50 )' }
        @{ Call = 'typeset v=(1+2)'; Printed = 'typeset v=3' }
        @{ Call = 'typeset -a v=(1+2)'; Printed = 'typeset -a v=( 3 )' }
        @{ Call = 'typeset -a v=1,007'; Printed = 'typeset -a v=( 1 007 )' }
        @{ Call = 'typeset v=localhost,1.0'; Printed = 'typeset v=localhost,1.0' }
        @{ Call = 'typeset v=$list'; Printed = "typeset -a v=( p 'q r' )" }
        @{ Call = 'typeset v="$list"'; Printed = "typeset v='p q r'" }
        @{ Call = 'typeset -a v=$one'; Printed = 'typeset -a v=( single )' }
        @{ Call = 'typeset v=$one.txt'; Printed = 'typeset v=single.txt' }
        @{ Call = 'typeset v=$table'; Printed = 'typeset -A v=( [k]=1 )' }
        @{ Call = 'typeset -A v=@{k=$one}'; Printed = 'typeset -A v=( [k]=single )' }
        @{ Call = "typeset -A v=('k','x')"; Printed = 'typeset -A v=( [k]=x )' }
        @{ Call = 'typeset $name=1'; Printed = 'typeset v=1' }
        @{ Call = 'typeset "$name"=(1,2)'; Printed = 'typeset -a v=( 1 2 )' }
        @{ Call = 'typeset v=~/a:~/b:x~'; Printed = "typeset v='/home/me/a:/home/me/b:x~'" }
        @{ Call = "typeset v='~/a'"; Printed = "typeset v='~/a'" }
        @{ Call = 'typeset v= w'; Printed = "typeset v=''" }
        @{ Call = "typeset ```n -a ```n v=(1,`n2)"; Printed = 'typeset -a v=( 1 2 )' }
        @{ Call = 'Invoke-Wrapped v=(1,2)'; Printed = 'typeset -g -a v=( 1 2 )' }
        @{ Call = '& { typeset -g v=$args } 1 2'; Printed = 'typeset -g -a v=( 1 2 )' }
        @{ Call = '. typeset v=1'; Printed = 'typeset v=1' }
    ) {
        . ([scriptblock]::Create($Call))
        typeset -p v | Should -BeExactly $Printed
    }

    It 'refuses <Call> and advises <Advice>' -ForEach @(
        @{ Call = 'typeset v=f(1)'; Advice = "'v=f(1)'" }
        @{ Call = 'integer v=(1+2)*3'; Advice = "'v=(1+2)*3'" }
        @{ Call = 'typeset v={a}'; Advice = "'v={a}'" }
        @{ Call = 'typeset v=1, 2'; Advice = 'v=(...)' }
        @{ Call = 'typeset v=$list[0]'; Advice = '$($list[0])' }
        @{ Call = 'typeset v=$file.Name'; Advice = '$($file.Name)' }
        @{ Call = 'typeset -a v=$(1,2)'; Advice = 'v=(1,2)' }
        @{ Call = 'export v=$list'; Advice = 'v="$list"' }
        @{ Call = 'export v=($PATH -split 1)'; Advice = '${Typeset:PATH}' }
        @{ Call = 'typeset v=@{k=$args}'; Advice = 'v=(@{k=$args})' }
        @{ Call = "Invoke-Wrapped v=('x')"; Advice = '-a for an array' }
    ) {
        $record = . ([scriptblock]::Create($Call)) 2>&1
        $record.FullyQualifiedErrorId | Should -BeLike 'InvalidSyntax,*'
        "$record".Contains($Advice) | Should -BeTrue -Because "$record"
        $LASTEXITCODE, (Test-Path Typeset:/v) | Should -Be 1, $false
    }

    It 'keeps every digit of a double' {
        $third = 1 / 3
        float f=$third
        $Typeset:f | Should -Be $third
    }

    It 'tells -a from -A, and ties with a separator' {
        typeset -a a
        typeset -A A
        typeset -T LIB=1+2 lib +
        (Get-TypesetVariable a, A).Type | Should -Be Array, Association
        $Typeset:lib | Should -Be 1, 2
    }

    It 'takes a list as several words' {
        typeset p=1 q=2
        $names = 'p', 'q'
        typeset -p $names | Should -Be 'typeset p=1', 'typeset q=2'
        unset @names
        Test-Path Typeset:/p, Typeset:/q | Should -Be $false, $false
    }

    It 'reports <Call> as <Id>' -ForEach @(
        @{ Call = 'typeset -q x'; Id = 'InvalidOption'; Message = 'bad option: -q' }
        @{ Call = 'typeset 1x=2'; Id = 'InvalidName'; Message = 'not an identifier: 1x' }
        @{ Call = 'typeset fixed=2'; Id = 'ReadOnlyParameter'; Message = 'read-only variable: fixed' }
        @{ Call = 'unset fixed'; Id = 'ReadOnlyParameter'; Message = 'read-only variable: fixed' }
        @{ Call = 'typeset -p nothing'; Id = 'ParameterNotFound'; Message = 'no such variable: nothing' }
    ) {
        readonly fixed=1
        $record = . ([scriptblock]::Create($Call)) 2>&1
        $record.FullyQualifiedErrorId.Split(',')[0], "$record", $LASTEXITCODE | Should -BeExactly $Id, $Message, 1
        $record.InvocationInfo.Line | Should -Be $Call
    }

    It 'resets the status, and stops when errors stop' {
        $global:LASTEXITCODE = 9
        typeset v=1
        $LASTEXITCODE | Should -Be 0
        { $ErrorActionPreference = 'Stop'; typeset -q; throw 'went on' } | Should -Throw -ErrorId 'InvalidOption,*'
    }

    It 'shows its help for <_>' -ForEach 'typeset -?', 'unset -?', 'export --help' {
        (. ([scriptblock]::Create($_))).Synopsis | Should -Be (Get-Help (-split $_)[0] -Category Function).Synopsis
    }

    It 'finds the functions of PowerShell' {
        function Get-Answer { 6 * 7 }
        "$(typeset -f Get-Answer)" | Should -Match 'Get-Answer.*6 \* 7'
    }
}
