<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>declare</command:name>
      <maml:description>
        <maml:para>Another name for typeset.</maml:para>
      </maml:description>
      <command:verb>declare</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`declare [{+|-}flags] [name[=value] ...]`

The same as `typeset`. After `Set-TypesetOption -Dialect Bash` it takes bash's flags and prints as bash does. See `Get-Help typeset` for the flags and for how PowerShell's values are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>declare</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Make an associative array ---------</maml:title>
        <dev:code>declare -A ports=@{ http = 80 }
$Typeset:ports.http</dev:code>
        <dev:remarks>
          <maml:para>Output:
80
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Expand-TypesetString</command:name>
      <maml:description>
        <maml:para>Expands shell words to strings.</maml:para>
      </maml:description>
      <command:verb>Expand</command:verb>
      <command:noun>TypesetString</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Expands the text as the shell expands a command's arguments, and gives one string for each resulting word. Put the text in single quotes, so that PowerShell leaves its dollar signs alone.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Expand-TypesetString</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>The words to expand.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Words to expand.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One string for each word.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>It starts no program. For command substitution that needs one, use Invoke-TypesetScript.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Join a slice ---------</maml:title>
        <dev:code>typeset -a a=('one', 'two', 'three')
Expand-TypesetString '${(j:,:)a[2,-1]}'</dev:code>
        <dev:remarks>
          <maml:para>Output:
two,three
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Use modifiers and braces ---------</maml:title>
        <dev:code>typeset file=/src/main.c
Expand-TypesetString '${file:t:r}.{o,d}'</dev:code>
        <dev:remarks>
          <maml:para>Output:
main.o
main.d
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Invoke-TypesetScript</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-TypesetVariable</command:name>
      <maml:description>
        <maml:para>Writes a script that restores parameters exactly, or writes or updates a .env file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>TypesetVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes a script that the real shell can source and that Import-TypesetVariable reads back exactly, with every digit of a float and with hidden values. Without -Path it gives the script as one string, which can carry state to a job, a parallel block or another machine.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-TypesetVariable</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetVariable</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetVariable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Shell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">DotEnv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TypesetFormat</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Update</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before the file is written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dialect</maml:name>
        <maml:description>
          <maml:para>The shell to write for: Zsh, Bash, Yash or YashRs. The default is the runspace's dialect. What that shell cannot hold gives a warning or an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetDialect</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetDialect</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Shell for a script, DotEnv for a `.env` file of the scalars, or Literal for the `NAME=rest of line` that GITHUB_ENV and Docker read.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Shell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">DotEnv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Literal</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetFormat</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A parameter from Get-TypesetVariable or the drive. Its name is never read as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetVariable</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The parameters to write. Wildcards respect case. The default is all that the shell does not own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. It is replaced atomically, and a new one is private to its owner.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Update</maml:name>
        <maml:description>
          <maml:para>Changes or adds the named keys in the `.env` or literal file at -Path, and leaves every other byte.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Parameters.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The script, when there is no -Path.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>If a name does not exist, nothing is written. A warning names each parameter that is left out, and each wildcard that matches nothing.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Save and restore ---------</maml:title>
        <dev:code>typeset -F2 ratio=1/3.
Export-TypesetVariable ratio -Path state.zsh
unset ratio
Import-TypesetVariable state.zsh
$Typeset:ratio -eq 1/3</dev:code>
        <dev:remarks>
          <maml:para>Output:
True
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Carry state into a parallel block ---------</maml:title>
        <dev:code>integer base=40
$state = Export-TypesetVariable base
2 | ForEach-Object -Parallel {
    Import-TypesetVariable -InputObject $using:state
    $Typeset:base + $_
}</dev:code>
        <dev:remarks>
          <maml:para>Output:
42
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Write a .env file ---------</maml:title>
        <dev:code>typeset SHOP='Corner Shop'
Export-TypesetVariable SHOP -Format DotEnv -Path shop.env
Get-Content shop.env</dev:code>
        <dev:remarks>
          <maml:para>Output:
# Written by Typeset in the DotEnv format
SHOP='Corner Shop'
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Change one key of a .env file ---------</maml:title>
        <dev:code>Set-Content app.env '# Ports', 'PORT=80 # web'
typeset PORT=8080
Export-TypesetVariable PORT -Path app.env -Update
Get-Content app.env</dev:code>
        <dev:remarks>
          <maml:para>Output:
# Ports
PORT=8080 # web
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>export</command:name>
      <maml:description>
        <maml:para>Puts parameters into the environment.</maml:para>
      </maml:description>
      <command:verb>export</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`export [{+|-}flags] [name[=value] ...]`

As `typeset -gx`: it changes the visible parameter or makes a global one, and programs see it at once. See `Get-Help typeset` for the flags and for how PowerShell's values are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>export</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Export a variable ---------</maml:title>
        <dev:code>export PAGER=less
$env:PAGER</dev:code>
        <dev:remarks>
          <maml:para>Output:
less
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Extend PATH ---------</maml:title>
        <dev:code>export PATH="/opt/bin:$PATH"
$Typeset:path[0]</dev:code>
        <dev:remarks>
          <maml:para>Output:
/opt/bin
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>float</command:name>
      <maml:description>
        <maml:para>Declares floating-point numbers.</maml:para>
      </maml:description>
      <command:verb>float</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`float [{+|-}flags] [name[=expression] ...]`

As `typeset -E`: a double, shown in scientific notation unless `-F` is given. See `Get-Help typeset` for the flags and for how PowerShell's values are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>float</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Choose the digits that are shown ---------</maml:title>
        <dev:code>float -F3 third=1/3.
(Get-TypesetVariable third).Text</dev:code>
        <dev:remarks>
          <maml:para>Output:
0.333
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-TypesetOption</command:name>
      <maml:description>
        <maml:para>Gets shell options, or the dialect.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>TypesetOption</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gets the options of this runspace's shell, each with its Name and whether it is on (Value).</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-TypesetOption</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-TypesetOption</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dialect</maml:name>
        <maml:description>
          <maml:para>Gets the runspace's dialect instead.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The options to get; all by default. Any spelling that zsh takes will do: case and underscores do not matter. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names of options.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetOption</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An option.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetDialect</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Dialect.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Each runspace has its own options.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Read one option ---------</maml:title>
        <dev:code>(Get-TypesetOption GLOBAL_EXPORT).Value</dev:code>
        <dev:remarks>
          <maml:para>Output:
True
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read the dialect ---------</maml:title>
        <dev:code>Get-TypesetOption -Dialect</dev:code>
        <dev:remarks>
          <maml:para>Output:
Zsh
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetOption</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-TypesetVariable</command:name>
      <maml:description>
        <maml:para>Gets parameters as objects, as values, or as code.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>TypesetVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gets the visible parameters, sorted by name. Each has these properties.

- Name.
- Value: a long, a double, a string (padded and cased as its attributes say), a list or a dictionary. Changing the list or dictionary changes the parameter.
- Text: what `"$name"` gives in the shell.
- Type: Scalar, Integer, Float, Array or Association.
- Attributes: the names of the switches of Set-TypesetVariable that are on.
- Scope: Global, or 1, 2, ... for a local.
- Origin: where its value was last set. Kind is BuiltIn, Environment, Session or File, and a file has a Path and a Line.
- TiedTo and Separator: the other half of a tied pair, and what joins its elements.
- Target: what a reference names.
- Base, Precision and Width: as given to Set-TypesetVariable, or 0.
- PSPath: its path in the drive, so that it can be piped to the item and content cmdlets.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-TypesetVariable</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetVariable</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetVariable</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ValueOnly</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Element</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsScript</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsPowerShell</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsPowerShell</maml:name>
        <maml:description>
          <maml:para>Gives the cmdlet calls that make each parameter again. A hidden value is left out.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsScript</maml:name>
        <maml:description>
          <maml:para>Gives, as one string for each parameter, what the shell's `typeset -p` prints. To restore parameters exactly, use Export-TypesetVariable.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dialect</maml:name>
        <maml:description>
          <maml:para>The shell that -AsScript writes for: Zsh, Bash, Yash or YashRs. The default is the runspace's dialect.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetDialect</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetDialect</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Element</maml:name>
        <maml:description>
          <maml:para>Gives an object for each element, with Name, Key, Value and Origin. In a tied pair such as `path`, each element has an origin of its own.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A parameter from Get-TypesetVariable or the drive. Its name is never read as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetVariable</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>Gives only these elements. Each is an index from 1, or from -1 at the end, or a key just as it stands.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names to get; all by default. Wildcards respect case. `a[...]` is a shell subscript when there is a parameter `a`, and a wildcard otherwise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scope</maml:name>
        <maml:description>
          <maml:para>Gets one scope's own parameters, hidden or not: Global, Local for the caller's own, the name of a running function or script, or a number as the Scope property shows it. 0 is Global, with a warning, since PowerShell counts the other way.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ValueOnly</maml:name>
        <maml:description>
          <maml:para>Gives only the Value of each parameter.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A parameter.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A parameter.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetElement</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Element or -Key.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsScript or -AsPowerShell.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A name without wildcards that does not exist gives the error ParameterNotFound.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Read a value and its text ---------</maml:title>
        <dev:code>typeset -F2 price=3.14159
(Get-TypesetVariable price).Value
(Get-TypesetVariable price).Text</dev:code>
        <dev:remarks>
          <maml:para>Output:
3.14159
3.14
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Search an array with a shell subscript ---------</maml:title>
        <dev:code>typeset -a fruit=('apple', 'banana', 'cherry')
Get-TypesetVariable 'fruit[(r)b*]' -ValueOnly</dev:code>
        <dev:remarks>
          <maml:para>Output:
banana
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Print a declaration for bash ---------</maml:title>
        <dev:code>Get-TypesetVariable fruit -AsScript -Dialect Bash</dev:code>
        <dev:remarks>
          <maml:para>Output:
declare -a fruit=([0]="apple" [1]="banana" [2]="cherry")
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Print the cmdlet call for a declaration ---------</maml:title>
        <dev:code>typeset -i16 -x mask=255
Get-TypesetVariable mask -AsPowerShell</dev:code>
        <dev:remarks>
          <maml:para>Output:
Set-TypesetVariable mask 255 -Integer -Export -Base 16
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-TypesetVariable</command:name>
      <maml:description>
        <maml:para>Loads declarations, a .env file or a dictionary as data.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>TypesetVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Loads an export, a `.env` file, a dictionary, a dump such as `printenv` writes, or the output of `typeset -p`, `declare -p`, `export -p` or zsh's `set` into the global scope. It starts no program and writes no file, and it loads all of the input or none of it. Parameters that the other shell owns, such as RANDOM and PWD, are skipped with a verbose note.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-TypesetVariable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetFormat</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Export</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HideValue</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Local</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-TypesetVariable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="LiteralPath, PSPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetFormat</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Export</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HideValue</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Local</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks once before the files or the text are loaded, and once for each piped file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dialect</maml:name>
        <maml:description>
          <maml:para>The shell that wrote the input: Zsh, Bash, Yash or YashRs. It implies -Format Shell. The default comes from its header, shebang, extension or content.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetDialect</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetDialect</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Export</maml:name>
        <maml:description>
          <maml:para>Exports all that is loaded, as a `.env` file expects. Names of such a file that cannot be parameters, such as API-KEY and UID, go straight to the environment.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The grammar of the input: Shell, DotEnv, or Literal for `NAME=rest of line`. The default, Auto, goes by the name and the content, and warns of a line with two readings.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetFormat</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HideValue</maml:name>
        <maml:description>
          <maml:para>Leaves the loaded values out of listings, tables and messages. A dictionary may then hold SecureStrings.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The text to load, or a dictionary or custom object of names and values. Several strings, given or piped, are the lines of one text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Local</maml:name>
        <maml:description>
          <maml:para>Loads in the calling function, script or script block, and undoes it all when that ends. It is an error at the top level.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Keeps each global and environment variable that was set before the call.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the parameters that the input sets.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="0" aliases="LiteralPath, PSPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to load, in UTF-8 or UTF-16. Later files win, and all load or none. Piped files load one by one. Wildcards are not expanded. A dictionary in this place is loaded as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names each parameter that would be added, changed or removed, and changes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Lines to load, or a Path by property name.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names and values.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>An error names the line and the cause, and never repeats a value.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Load a .env file into the environment ---------</maml:title>
        <dev:code>Set-Content app.env 'PORT=8080', 'GREETING=hello there'
Import-TypesetVariable app.env -Export
$env:GREETING</dev:code>
        <dev:remarks>
          <maml:para>Output:
hello there
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Load two files, and keep what is set ---------</maml:title>
        <dev:code>Set-Content base.env 'MODE=live', 'LEVEL=info'
Set-Content mine.env 'LEVEL=debug'
$env:MODE = 'test'
Import-TypesetVariable base.env, mine.env -Export -NoClobber
$env:MODE, $env:LEVEL</dev:code>
        <dev:remarks>
          <maml:para>Output:
test
debug
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Load what bash printed ---------</maml:title>
        <dev:code>'declare -a days=([0]="mon" [1]="tue")' | Import-TypesetVariable
$Typeset:days[0]</dev:code>
        <dev:remarks>
          <maml:para>Output:
mon
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Give programs a secret for one block ---------</maml:title>
        <dev:code>&amp; {
    @{ TOKEN = 'hunter2' } | Import-TypesetVariable -Export -Local -HideValue
    $env:TOKEN.Length
}
Test-Path Env:TOKEN</dev:code>
        <dev:remarks>
          <maml:para>Output:
7
False
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-TypesetScript</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>integer</command:name>
      <maml:description>
        <maml:para>Declares 64-bit integers.</maml:para>
      </maml:description>
      <command:verb>integer</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`integer [{+|-}flags] [name[=expression] ...]`

As `typeset -i`. Every text that is assigned to the parameter is an arithmetic expression. See `Get-Help typeset` for the flags and for how PowerShell's values are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>integer</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Compute on assignment ---------</maml:title>
        <dev:code>integer size=2**10
$Typeset:size = 'size * 4'
$Typeset:size</dev:code>
        <dev:remarks>
          <maml:para>Output:
4096
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-TypesetScript</command:name>
      <maml:description>
        <maml:para>Runs shell code in the caller's store and scope.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>TypesetScript</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Runs text as `eval` does, or a file as `source` does, without starting a shell. What the code declares inside a PowerShell function is local to that function, and `cd` changes PowerShell's location. `exit` ends the code, never PowerShell.

Output goes to the pipeline line by line, and the status to $LASTEXITCODE and $?. The shell's errors, and lines written to standard error, go to the error stream. Where errors would stop the caller, lines of standard error are warnings instead.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-TypesetScript</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Script</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ArgumentList</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Isolated</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interactive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsResult</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Global</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Local</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExportFunction</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Invoke-TypesetScript</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="LiteralPath, PSPath">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ArgumentList</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Isolated</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interactive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsResult</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Global</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Local</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExportFunction</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ArgumentList</maml:name>
        <maml:description>
          <maml:para>The positional parameters `$1`, `$2`, and so on. A bare word such as 3.10 keeps its spelling.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsResult</maml:name>
        <maml:description>
          <maml:para>Gives one object with the exact Output and Error text and the ExitCode, and writes no error records for the code's own failures.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dialect</maml:name>
        <maml:description>
          <maml:para>The shell that the code is written for: Zsh, Bash, Yash or YashRs. For a file, the default comes from its header, shebang, extension or content; for text, it is the runspace's dialect.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetDialect</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetDialect</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExportFunction</maml:name>
        <maml:description>
          <maml:para>Makes a PowerShell command of each function that the code defines and that matches one of these patterns. None replaces a PowerShell function, cmdlet or alias; -Verbose names those that are left out.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Global</maml:name>
        <maml:description>
          <maml:para>Runs the code as at the top level, even from inside a function, so that what it declares outlasts that function.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The code's standard input, a line for each object. Piped objects go here when -Script or -Path is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interactive</maml:name>
        <maml:description>
          <maml:para>Runs it as a start-up file: `$-` has `i`, `PS1` is set and aliases expand. It is on by itself for a file named .bashrc or .zshrc.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Isolated</maml:name>
        <maml:description>
          <maml:para>Runs the code as a new shell would, from the current environment and folder, and changes neither them nor the store.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Local</maml:name>
        <maml:description>
          <maml:para>Undoes all that the code changes when the calling function, script or script block ends. It is an error at the top level.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="LiteralPath, PSPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to run. Wildcards are not expanded.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Script</maml:name>
        <maml:description>
          <maml:para>The code. Several strings, given or piped, are the lines of one script.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Lines of code.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>As input, a Path by property name. As output, the lines that the code prints.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Script or -Path, the lines of standard input.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>As input, a Path by property name. As output, the lines that the code prints.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -AsResult: Output, Error, ExitCode, and Changes, which has the Name, Before and After of each parameter that the code changed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The code can start programs and write files. To load a file that you do not trust, use Import-TypesetVariable.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Load a profile ---------</maml:title>
        <dev:code>Set-Content profile.zsh 'export EDITOR=vi', 'path=(/opt/bin $path)'
Invoke-TypesetScript -Path profile.zsh
$env:EDITOR
$Typeset:path[0]</dev:code>
        <dev:remarks>
          <maml:para>Output:
vi
/opt/bin
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Pass values as data ---------</maml:title>
        <dev:code>Invoke-TypesetScript 'print -r -- ${(U)1} $#' -ArgumentList 'a b', c</dev:code>
        <dev:remarks>
          <maml:para>Output:
A B 2
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Try code without changing anything ---------</maml:title>
        <dev:code>$result = Invoke-TypesetScript 'x=5; echo $((x * 2)); exit 3' -Isolated -AsResult
$result.Output.Trim(), $result.ExitCode, (Test-Path Typeset:/x)</dev:code>
        <dev:remarks>
          <maml:para>Output:
10
3
False
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Make a command of a function, and pipe to it ---------</maml:title>
        <dev:code>Invoke-TypesetScript 'shout() { while read line; do print ${line:u}; done }' -ExportFunction shout
'one', 'two' | shout</dev:code>
        <dev:remarks>
          <maml:para>Output:
ONE
TWO
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>source</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Expand-TypesetString</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>local</command:name>
      <maml:description>
        <maml:para>Declares parameters that end with the function.</maml:para>
      </maml:description>
      <command:verb>local</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`local [{+|-}flags] [name[=value] ...]`

As `typeset`, but `-x` does not make the parameter global, so it gives an environment variable that ends with the function, however the function ends. See `Get-Help typeset` for the flags and for how PowerShell's values are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>local</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Set an environment variable for one function ---------</maml:title>
        <dev:code>function Show-Zone { local -x TZ=UTC; $env:TZ }
Show-Zone
Test-Path Env:TZ</dev:code>
        <dev:remarks>
          <maml:para>Output:
UTC
False
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>readonly</command:name>
      <maml:description>
        <maml:para>Declares parameters that cannot be changed.</maml:para>
      </maml:description>
      <command:verb>readonly</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`readonly [{+|-}flags] [name[=value] ...]`

As `typeset -r`. Commands, cmdlets, scripts and the drive all refuse to change the value; `typeset +r` lifts that. See `Get-Help typeset` for the flags and for how PowerShell's values are read.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>readonly</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Protect a value ---------</maml:title>
        <dev:code>readonly region=north
$Typeset:region = 'south'
$Typeset:region</dev:code>
        <dev:remarks>
          <maml:para>Output:
read-only variable: region
north
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Register-TiedParameter</command:name>
      <maml:description>
        <maml:para>Ties a scalar to an array, as PATH is tied to path.</maml:para>
      </maml:description>
      <command:verb>Register</command:verb>
      <command:noun>TiedParameter</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Does what `typeset -T` does: the scalar is always the array's elements joined by the separator, whichever of the two is changed. An existing scalar keeps its value and stays exported. Inside a function the pair is local, unless -Global or -Export is given, and starts from the scalar that it hides.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Register-TiedParameter</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Scalar</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Array</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Separator</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Value</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unique</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Export</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Global</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Local</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="1" aliases="none">
        <maml:name>Array</maml:name>
        <maml:description>
          <maml:para>The name of the array.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Export</maml:name>
        <maml:description>
          <maml:para>Keeps the scalar in the process environment (`-x`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Global</maml:name>
        <maml:description>
          <maml:para>Changes the parameter that is visible, or makes a global one, instead of making a local (`-g`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Local</maml:name>
        <maml:description>
          <maml:para>Makes the parameter local even with -Export, as `local -x` does.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the scalar and the array.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Scalar</maml:name>
        <maml:description>
          <maml:para>The name of the scalar.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="2" aliases="none">
        <maml:name>Separator</maml:name>
        <maml:description>
          <maml:para>The one ASCII character between the elements. The default is a colon.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unique</maml:name>
        <maml:description>
          <maml:para>Keeps only the first of equal elements (`-U`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>A first value: one text for the scalar, or a list for the array.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would change, and changes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Scalar, Array and Separator, by property name.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Value, by property name.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Unregister-TiedParameter ends a tie and keeps both parameters. Removing either takes the other with it.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Edit a search path as a list ---------</maml:title>
        <dev:code>Register-TiedParameter LUA_PATH lua_path ';' -Unique -Export
$Typeset:lua_path = '/opt/?.lua', './?.lua', '/opt/?.lua'
$env:LUA_PATH</dev:code>
        <dev:remarks>
          <maml:para>Output:
/opt/?.lua;./?.lua
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Unregister-TiedParameter</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Remove-TypesetVariable</command:name>
      <maml:description>
        <maml:para>Unsets parameters, or removes elements.</maml:para>
      </maml:description>
      <command:verb>Remove</command:verb>
      <command:noun>TypesetVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Unsets as `unset` does. An exported parameter leaves the environment, and half of a tied pair takes the other half with it. A local that is unset still hides the outer parameter until its function ends. A named reference is itself removed, and its target stays.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Remove-TypesetVariable</maml:name>
        <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Element</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetElement</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetElement</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Element</maml:name>
        <maml:description>
          <maml:para>An element from Get-TypesetVariable -Element. Only that element is removed, and the later ones move up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetElement</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetElement</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A parameter or an element from Get-TypesetVariable or the drive. An element that went through Select-Object, Clixml or CSV is found by its Key or Value, and is refused if those fit none or several.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>Removes only these elements, and the later ones move up. Each is an index from 1, or from -1 at the end, or a key just as it stands.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names to unset. Wildcards respect case, and a name may carry a shell subscript.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scope</maml:name>
        <maml:description>
          <maml:para>The scope whose own parameter is unset, even where a local hides it: Global, Local for the caller's own, the name of a running function or script, or a number as the Scope property shows it. 0 is Global, with a warning, since PowerShell counts the other way.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would change, and changes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Parameters.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>As in the shell, a name that does not exist is no error, except under -Scope. A readonly one is.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Remove by wildcard ---------</maml:title>
        <dev:code>typeset tmp_a=1 tmp_b=2 TMP_C=3
Remove-TypesetVariable tmp_*
(Get-TypesetVariable tmp_*, TMP_*).Name</dev:code>
        <dev:remarks>
          <maml:para>Output:
TMP_C
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Remove one key ---------</maml:title>
        <dev:code>Set-TypesetVariable ports @{ http = 80; ssh = 22 }
Remove-TypesetVariable ports -Key http
$Typeset:ports.Keys</dev:code>
        <dev:remarks>
          <maml:para>Output:
ssh
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>unset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Set-TypesetOption</command:name>
      <maml:description>
        <maml:para>Turns shell options on or off, or chooses the dialect.</maml:para>
      </maml:description>
      <command:verb>Set</command:verb>
      <command:noun>TypesetOption</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Does what `setopt` and `unsetopt` do, for this runspace. The dialect decides how `typeset` and its kin read their flags, and is the default for scripts, printing and exports.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Set-TypesetOption</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Value</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bool</command:parameterValue>
          <dev:type>
            <maml:name>System.Boolean</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dialect</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">TypesetDialect</command:parameterValue>
          <dev:type>
            <maml:name>Typeset.TypesetDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dialect</maml:name>
        <maml:description>
          <maml:para>The shell to follow from now on: Zsh (the default), Bash, Yash or YashRs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">Typeset.TypesetDialect</command:parameterValue>
        <dev:type>
          <maml:name>Typeset.TypesetDialect</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The options, in any spelling that zsh takes. A leading `no` turns the option off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives each option as it is afterwards.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="1" aliases="none">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>Whether to turn the options on, which is the default, or off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Boolean</command:parameterValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would change, and changes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names of options.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The Value of an object from Get-TypesetOption.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetOption</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Options are not local to a PowerShell function.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Count subscripts from 0 for a while ---------</maml:title>
        <dev:code>typeset -a a=('x', 'y')
Set-TypesetOption KSH_ARRAYS
Expand-TypesetString '${a[1]}'
Set-TypesetOption KSH_ARRAYS $false
Expand-TypesetString '${a[1]}'</dev:code>
        <dev:remarks>
          <maml:para>Output:
y
x
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Use bash's declare ---------</maml:title>
        <dev:code>Set-TypesetOption -Dialect Bash
declare -i n=6*7
declare -p n</dev:code>
        <dev:remarks>
          <maml:para>Output:
declare -i n="42"
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-TypesetOption</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Set-TypesetVariable</command:name>
      <maml:description>
        <maml:para>Declares a parameter, with a type, attributes and a value.</maml:para>
      </maml:description>
      <command:verb>Set</command:verb>
      <command:noun>TypesetVariable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Declares as `typeset` does. Inside a function, script or script block the parameter is local, and ends with it. At the top of a script file it starts from the exported value. With -Export alone it is global, as in zsh.

A list makes an array, and a dictionary or a custom object makes an associative array. For an integer or a float, a text is an arithmetic expression; it never runs a command. Elsewhere a bare word such as 3.10 keeps its spelling, and a location is the real folder. A change that would lose the old value, or wreck PATH, is refused.

Each attribute switch also turns its attribute off: `-Export:$false` is `typeset +x`.

A piped parameter from Get-TypesetVariable or the drive is put back as it was read, with its type, attributes and tie, and then the switches apply. That works through Export-Clixml and from a job too. Inside a function or script, add -Global to restore the outer parameter and not a local copy.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Set-TypesetVariable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Value</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Key</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Integer</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Float</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scientific</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Array</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Associative</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LeftJustify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RightJustify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ZeroFill</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lower</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Upper</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Unique</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReadOnly</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Export</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tag</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Hide</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HideValue</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Base</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Precision</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Append</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Prepend</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Global</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Local</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Append</maml:name>
        <maml:description>
          <maml:para>Adds to the visible value, also when it makes a local. Text is joined, numbers are summed, and arrays grow. Either half of a tied pair, such as PATH, gets entries.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Array</maml:name>
        <maml:description>
          <maml:para>Holds a list (`-a`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Associative</maml:name>
        <maml:description>
          <maml:para>Holds an associative array (`-A`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Base</maml:name>
        <maml:description>
          <maml:para>The base, from 2 to 36, in which an integer is shown.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Export</maml:name>
        <maml:description>
          <maml:para>Keeps the value in the process environment, where programs see it (`-x`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Float</maml:name>
        <maml:description>
          <maml:para>Holds a double, shown with a fixed number of decimals (`-F`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Global</maml:name>
        <maml:description>
          <maml:para>Changes the parameter that is visible, or makes a global one, instead of making a local (`-g`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Hide</maml:name>
        <maml:description>
          <maml:para>Lets a local of this name be an ordinary parameter, even when the name is special (`-h`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HideValue</maml:name>
        <maml:description>
          <maml:para>Leaves the value out of listings, tables and messages (`-H`). A hidden parameter also takes a SecureString.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Integer</maml:name>
        <maml:description>
          <maml:para>Holds a 64-bit integer (`-i`). With a list, -Array or -Associative, each element is one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Key</maml:name>
        <maml:description>
          <maml:para>Sets one element of the visible list: an index from 1, or from -1 at the end, or a key just as it stands. A new name becomes an associative array. A piped element brings its key.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LeftJustify</maml:name>
        <maml:description>
          <maml:para>Drops leading blanks, then pads or cuts on the right, when the value is read (`-L`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Local</maml:name>
        <maml:description>
          <maml:para>Makes the parameter local even with -Export, as `local -x` does.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lower</maml:name>
        <maml:description>
          <maml:para>Gives the value in lower case when it is read (`-l`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The names to declare. Case matters. A name may carry a shell subscript, such as `a[2]`.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the parameter as it is afterwards.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Precision</maml:name>
        <maml:description>
          <maml:para>The decimals of a -Float, or the significant digits of a -Scientific.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Prepend</maml:name>
        <maml:description>
          <maml:para>As -Append, but adds at the front of a text, an array or a tied pair.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ReadOnly</maml:name>
        <maml:description>
          <maml:para>Refuses assignment and removal, on every route (`-r`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>Makes it a named reference to the parameter or element that its value names (`-n`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RightJustify</maml:name>
        <maml:description>
          <maml:para>Pads or cuts on the left when the value is read (`-R`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scientific</maml:name>
        <maml:description>
          <maml:para>Holds a double, shown in scientific notation (`-E`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scope</maml:name>
        <maml:description>
          <maml:para>The scope whose own parameter is set, even where a local hides it: Global, Local for the caller's own, the name of a running function or script, or a number as the Scope property shows it. 0 is Global, with a warning, since PowerShell counts the other way.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tag</maml:name>
        <maml:description>
          <maml:para>Marks the parameter. The mark has no other effect (`-t`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Unique</maml:name>
        <maml:description>
          <maml:para>Keeps only the first of equal elements, in an array or a tied scalar (`-U`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Upper</maml:name>
        <maml:description>
          <maml:para>Gives the value in upper case when it is read (`-u`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>The value. Without it, a new parameter is empty and an existing one keeps its value. Several piped values make an array.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would change, and changes nothing. A function that was itself called with -WhatIf still gets its locals.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>The width of the field, in characters, for -LeftJustify, -RightJustify or -ZeroFill. Without it, the first value sets the width.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ZeroFill</maml:name>
        <maml:description>
          <maml:para>Pads on the left with zeros when the value is read (`-Z`).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A name, as the Name property of an object. Its Value property, if any, is the value.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A parameter to restore.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The value, when -Name is given.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetVariable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>Typeset.TypesetElement</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru and -Key.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A failure leaves that parameter as it was, and does not stop the other names.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Show a number in base 16 ---------</maml:title>
        <dev:code>Set-TypesetVariable mask 255 -Integer -Base 16
(Get-TypesetVariable mask).Text</dev:code>
        <dev:remarks>
          <maml:para>Output:
16#FF
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Export a variable for one function only ---------</maml:title>
        <dev:code>function Show-Mode {
    Set-TypesetVariable MODE debug -Export -Local
    $env:MODE
}
Show-Mode
Test-Path Env:MODE</dev:code>
        <dev:remarks>
          <maml:para>Output:
debug
False
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Keep a list free of duplicates ---------</maml:title>
        <dev:code>Set-TypesetVariable tags red, green -Unique
Set-TypesetVariable tags red, blue -Append
$Typeset:tags -join ' '</dev:code>
        <dev:remarks>
          <maml:para>Output:
red green blue
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Put a folder first in PATH ---------</maml:title>
        <dev:code>Set-TypesetVariable PATH /opt/bin -Prepend
$env:PATH</dev:code>
        <dev:remarks>
          <maml:para>Output:
/opt/bin:/usr/bin:/bin
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Count by key ---------</maml:title>
        <dev:code>Set-TypesetVariable hits -Associative -Integer
Set-TypesetVariable hits 10 -Key 'GET /'
$Typeset:hits['GET /'] += 5
$Typeset:hits['GET /']</dev:code>
        <dev:remarks>
          <maml:para>Output:
15
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Save a parameter and put it back ---------</maml:title>
        <dev:code>$saved = Get-TypesetVariable mask
unset mask
$saved | Set-TypesetVariable
typeset -p mask</dev:code>
        <dev:remarks>
          <maml:para>Output:
typeset -i16 mask=255
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Remove-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>source</command:name>
      <maml:description>
        <maml:para>Runs a shell script, and makes its functions PowerShell commands.</maml:para>
      </maml:description>
      <command:verb>source</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`source [-Local] [-Global] [file [argument ...]]`

Runs the file, or else the text or the files that are piped to it, in the caller's scope. With `-Global` it runs as at the top level. With `-Local`, all that it changes ends with the calling function, script or script block. Flags count only before the file. A bare name is sought in this folder and then on PATH. The dialect is told from the file's name and content.

Each function that it defines becomes a command, unless PowerShell has a function, cmdlet or alias of that name. The command takes pipeline input as standard input, and goes when the function is unset.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>source</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Shell code or, when a file is given, its standard input.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines that the code prints.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The status goes to $LASTEXITCODE and $?. The code can start programs and write files. To load a file that you do not trust, use Import-TypesetVariable.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Load a tool and call it ---------</maml:title>
        <dev:code>Set-Content tool.sh 'pick() { export PICKED=$1; }'
source ./tool.sh
pick blue
$env:PICKED</dev:code>
        <dev:remarks>
          <maml:para>Output:
blue
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Run a line that PowerShell cannot parse ---------</maml:title>
        <dev:code>'export PATH=$PATH:/opt/bin' | source
$Typeset:path[-1]</dev:code>
        <dev:remarks>
          <maml:para>Output:
/opt/bin
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Invoke-TypesetScript</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>typeset</command:name>
      <maml:description>
        <maml:para>Sets or lists parameters and their attributes, with the shell's own flags.</maml:para>
      </maml:description>
      <command:verb>typeset</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`typeset [{+|-}flags] [name[=value] ...]`

Inside a function, each name becomes a local. At the top of a script file it does too, but starts from the exported value. Without names it lists parameters. A `+` in place of `-` turns an attribute off. These are zsh's flags; Set-TypesetOption -Dialect chooses another shell's.

- `-a`, `-A`: array, associative array.
- `-i[n]`: integer, shown in base n.
- `-F[n]`, `-E[n]`: float, shown with n decimals or n significant digits.
- `-L[n]`, `-R[n]`, `-Z[n]`: left justify, right justify or fill with zeros, to width n.
- `-l`, `-u`: lower case, upper case.
- `-U`: keep only unique elements.
- `-r`, `-x`, `-t`: readonly, export, tag.
- `-h`, `-H`: hide a special meaning, hide the value in listings.
- `-n`: a named reference; with `-u`, to a parameter outside the function.
- `-g`: do not make a local.
- `-T SCALAR array [separator]`: tie a scalar to an array.
- `-p[1]`: print as commands.
- `-m`: the names are patterns.
- `-f`: functions, PowerShell's included.

PowerShell reads the line first, so values are PowerShell's. Typeset reads them as follows, and refuses a word that is unclear with the spelling that works.

- `a=('x', 'y')`, `a=('x')`, `a=@(1, 2)` and `a=$list` give arrays. An empty one is `a=(@())`. `a=(x y)` would run the command x.
- `h=@{k=1}`, `h=(@{'any key'=1})` and `h=$table` give associative arrays.
- `x=(Get-Location)` gives a scalar when the result is one value, unless there is `-a` or x is an array.
- `x=a,b` is the text `a,b`, unless there is `-a` or x is an array.
- `x="$list"` is one text, joined with spaces.
- `x=007` keeps its zeros, and `x=~/bin` gets your home folder.
- `$x` is PowerShell's variable if it has one, and else the parameter x, as is `${x:-default}`. A `$path` does not answer to `$PATH`. `${Typeset:x}` is always the parameter.
- `$(...)` as a whole word is split at blanks. Within a word, PowerShell joins its lines with spaces.
- The shell's `\"`, `\$`, `\ ` and backticks are refused. Use single quotes, or give the line to Invoke-TypesetScript.
- `x=$file.Name` must be `x=$($file.Name)`.
- Quote a word that has parentheses, braces or a semicolon of its own: `'n=2*(3+4)'`.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>typeset</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of a listing, as strings.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Declare and print ---------</maml:title>
        <dev:code>typeset -i16 n=255
typeset -p n</dev:code>
        <dev:remarks>
          <maml:para>Output:
typeset -i16 n=255
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep PATH free of duplicates ---------</maml:title>
        <dev:code>typeset -U path
$Typeset:path = @('/bin') + $Typeset:path
$env:PATH</dev:code>
        <dev:remarks>
          <maml:para>Output:
/bin:/usr/bin
</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Tie a scalar to an array ---------</maml:title>
        <dev:code>typeset -T LIB lib
typeset lib=('/a', '/b')
$Typeset:LIB</dev:code>
        <dev:remarks>
          <maml:para>Output:
/a:/b
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Set-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>local</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>export</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>unset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Unregister-TiedParameter</command:name>
      <maml:description>
        <maml:para>Ends a tie, and keeps both of its parameters.</maml:para>
      </maml:description>
      <command:verb>Unregister</command:verb>
      <command:noun>TiedParameter</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Parts a pair that Register-TiedParameter or `typeset -T` has tied. The scalar and the array keep their values and attributes, and no longer follow each other.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Unregister-TiedParameter</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The name of either half.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would change, and changes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Names, also as the Name property of an object.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>A built-in pair, such as PATH and path, stays tied.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Keep the list, and leave the variable as it is ---------</maml:title>
        <dev:code>Register-TiedParameter LIB lib -Value a, b -Export
Unregister-TiedParameter LIB
$Typeset:lib += 'c'
$env:LIB</dev:code>
        <dev:remarks>
          <maml:para>Output:
a:b
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Register-TiedParameter</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>unset</command:name>
      <maml:description>
        <maml:para>Removes parameters, elements or shell functions.</maml:para>
      </maml:description>
      <command:verb>unset</command:verb>
      <command:noun />
    </command:details>
    <maml:description>
      <maml:para>`unset [-fmnv] name ...`

Removes each parameter, or the element that a subscript names. With `-m` the names are patterns, and with `-f` they are functions defined by shell code. A named reference stands for its target, unless there is `-n`.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>unset</maml:name>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters />
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Lines go to the pipeline, errors to the error stream, and the status to $LASTEXITCODE and $?.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Remove by pattern ---------</maml:title>
        <dev:code>typeset old_a=1 old_b=2
unset -m 'old_*'
Test-Path Typeset:/old_a</dev:code>
        <dev:remarks>
          <maml:para>Output:
False
</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Remove-TypesetVariable</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>typeset</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>