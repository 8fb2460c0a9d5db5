<?xml version="1.0" encoding="utf-8"?>
<!-- PlatyPS has no form for provider help, so this file is the source. -->
<helpItems schema="maml" xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">
  <providerHelp>
    <Name>Typeset</Name>
    <Drives>
      <Para>Typeset:</Para>
    </Drives>
    <Synopsis>Shows the shell's parameters as items, by name, scope, attribute and origin, and their elements.</Synopsis>
    <DetailedDescription>
      <para>Typeset:/x is the visible parameter x. Typeset:/by-scope/global/x, and the folders 1, 2, ... beside global, hold each scope's own parameters, shadowed or not; the name of a scope's Owner does for its number. Typeset:/by-element/path/1 is one element. Typeset:/by-attribute/readonly/x, and the folders beside readonly, hold the visible parameters that have one attribute; copying into such a folder gives the attribute, and moving out of it takes it. Typeset:/by-origin has them by where they were last set: built-in, environment, session, or the name of a file.</para>
      <para>The item, content and item-property cmdlets all work. Item properties are the attributes, named as the parameters of Set-TypesetVariable. Names and wildcards respect case, and -Force never overrides readonly.</para>
      <para>$Typeset:x reads the value. $Typeset:x = v changes the innermost x, or makes a global one. A list or dictionary that was read writes through.</para>
    </DetailedDescription>
    <Capabilities>
      <para>ShouldProcess, ExpandWildcards, Filter</para>
    </Capabilities>
    <Tasks>
      <Task>
        <Title>Browsing and changing parameters</Title>
        <Description>
          <para>The drive goes through the same store as the commands.</para>
        </Description>
        <Examples>
          <Example>
            <Title>Example 1</Title>
            <Introduction>
              <para>List what programs will see.</para>
            </Introduction>
            <Code>Get-ChildItem Typeset:/by-attribute/export</Code>
          </Example>
          <Example>
            <Title>Example 2</Title>
            <Introduction>
              <para>Make an integer and protect it.</para>
            </Introduction>
            <Code>New-Item Typeset:/retries -ItemType Integer -Value 3 | Set-ItemProperty -Name ReadOnly -Value $true</Code>
          </Example>
          <Example>
            <Title>Example 3</Title>
            <Introduction>
              <para>Take the old tools out of PATH.</para>
            </Introduction>
            <Code>Get-ChildItem Typeset:/by-element/path | Where-Object Value -Like '*old-tools*' | Remove-Item</Code>
          </Example>
        </Examples>
      </Task>
    </Tasks>
    <RelatedLinks>
      <navigationLink>
        <linkText>about_Typeset</linkText>
        <uri />
      </navigationLink>
    </RelatedLinks>
  </providerHelp>
</helpItems>
