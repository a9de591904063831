<#
.SYNOPSIS
Writes Get-Help's MAML file from the cmdlets' doc comments and their parameters' metadata.
.DESCRIPTION
Run it in a shell of its own: it imports the module, which on Windows locks the assemblies.
#>
using namespace System.Management.Automation

param(
    [Parameter(Mandatory)] [string] $Manifest,
    [Parameter(Mandatory)] [string] $DocComments,
    [Parameter(Mandatory)] [string] $Destination
)
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$namespaces = @(
    'xmlns:maml="http://schemas.microsoft.com/maml/2004/10"'
    'xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10"'
    'xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10"'
)

# PowerShell adds these two parameters itself, so they have no doc comment.
$shouldProcess = @{
    WhatIf  = 'Says which file would be written, and writes nothing.'
    Confirm = 'Asks before writing the file.'
}

$members = @{}
$commentFile = [xml] (Get-Content -LiteralPath $DocComments -Raw)
foreach ($member in $commentFile.SelectNodes('//member')) {
    $members[$member.GetAttribute('name')] = $member
}

function ConvertTo-XmlText([string] $Text) {
    [Security.SecurityElement]::Escape($Text)
}

function ConvertTo-Paragraph([string] $Text) {
    $oneLine = ($Text -replace '\s+', ' ').Trim()
    "<maml:para>$(ConvertTo-XmlText $oneLine)</maml:para>"
}

function ConvertTo-Type([string] $Name) {
    "<dev:type><maml:name>$Name</maml:name></dev:type>"
}

# On one line, so that a phrase is found wherever the comment was wrapped.
function Get-Summary([string] $Member) {
    $inherited = $members[$Member].SelectSingleNode('inheritdoc')
    if ($inherited) {
        return Get-Summary $inherited.GetAttribute('cref')
    }

    $members[$Member].SelectSingleNode('summary').InnerText -replace '\s+', ' '
}

function Get-MemberName([Reflection.PropertyInfo] $Property) {
    "P:$($Property.DeclaringType.FullName).$($Property.Name)"
}

function Get-ParameterSummary([type] $Cmdlet, [string] $Name) {
    $property = $Cmdlet.GetProperty($Name)
    if (-not $property) {
        return $shouldProcess[$Name]
    }

    Get-Summary (Get-MemberName $property)
}

# No parameter is mandatory, since that would prompt. The doc comments mark those that must be given.
function Test-Required([type] $Cmdlet, [string] $Name) {
    if ($Name -eq 'InputObject') {
        $runsAlone = $Cmdlet.GetMethod('RunAlone', [Reflection.BindingFlags] 'Instance, NonPublic, DeclaredOnly')
        return -not $runsAlone
    }

    $property = $Cmdlet.GetProperty($Name)
    $property -and $members[(Get-MemberName $property)].SelectSingleNode('required')
}

function Get-PipelineInput([CommandParameterInfo] $Parameter) {
    if ($Parameter.ValueFromPipeline) {
        return 'True (ByValue)'
    }

    if ($Parameter.ValueFromPipelineByPropertyName) {
        return 'True (ByPropertyName)'
    }

    'False'
}

function Get-DefaultValue([string] $Summary) {
    if ($Summary -match '[Tt]he default is (.+?)(\.\s|\.$|;)') {
        return ConvertTo-XmlText $Matches[1]
    }

    'None'
}

function ConvertTo-ParameterAttribute([type] $Cmdlet, [CommandParameterInfo] $Parameter) {
    $required = (Test-Required $Cmdlet $Parameter.Name) ? 'true' : 'false'
    $wildcards = $Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] }
    $globbing = $wildcards ? 'true' : 'false'
    $pipeline = Get-PipelineInput $Parameter
    $position = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
    $aliases = $Parameter.Aliases.Count -gt 0 ? ($Parameter.Aliases -join ', ') : 'none'

    $template = 'required="{0}" globbing="{1}" pipelineInput="{2}" position="{3}" aliases="{4}"'
    $template -f $required, $globbing, $pipeline, $position, $aliases
}

function ConvertTo-Parameter([type] $Cmdlet, [CommandParameterInfo] $Parameter) {
    $summary = Get-ParameterSummary $Cmdlet $Parameter.Name
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    -join @(
        "<command:parameter $(ConvertTo-ParameterAttribute $Cmdlet $Parameter)>"
        "<maml:name>$($Parameter.Name)</maml:name>"
        "<maml:description>$(ConvertTo-Paragraph $summary)</maml:description>"
        if ($type -ne [switch]) {
            "<command:parameterValue required=`"true`">$($type.Name)</command:parameterValue>"
        }
        ConvertTo-Type $type.Name
        "<dev:defaultValue>$(Get-DefaultValue $summary)</dev:defaultValue>"
        '</command:parameter>'
    )
}

filter Select-OwnParameter {
    if ($_.Name -notin [Cmdlet]::CommonParameters) {
        $_
    }
}

function ConvertTo-Syntax([CmdletInfo] $Command) {
    foreach ($set in $Command.ParameterSets) {
        $positionalFirst = $set.Parameters | Select-OwnParameter | Sort-Object { $_.Position -lt 0 } -Stable
        $parameters = $positionalFirst | ForEach-Object { ConvertTo-Parameter $Command.ImplementingType $_ }
        "<command:syntaxItem><maml:name>$($Command.Name)</maml:name>$parameters</command:syntaxItem>"
    }
}

# Doc comments indent every line after the first.
function Remove-Indent([string] $Code) {
    $lines = @($Code -split '\r?\n')
    $rest = @($lines | Select-Object -Skip 1)
    $indent = $rest | ForEach-Object { $_.Length - $_.TrimStart().Length } | Sort-Object -Top 1
    $unindented = @($rest | ForEach-Object { $_.Substring($indent) })
    (@($lines[0]) + $unindented) -join "`n"
}

function ConvertTo-Example([xml.XmlElement] $Comment) {
    $number = 0
    foreach ($example in $Comment.SelectNodes('example')) {
        $number++
        $title = $example.FirstChild.InnerText.Trim() -replace '\s+', ' '
        $code = Remove-Indent $example.SelectSingleNode('code').InnerText
        -join @(
            '<command:example>'
            "<maml:title>Example ${number}: $(ConvertTo-XmlText $title)</maml:title>"
            "<dev:code>$(ConvertTo-XmlText $code)</dev:code>"
            '<dev:remarks><maml:para></maml:para></dev:remarks>'
            '</command:example>'
        )
    }
}

function ConvertTo-Command([CmdletInfo] $Command) {
    $comment = $members["T:$($Command.ImplementingType.FullName)"]
    $names = -join @(
        "<command:name>$($Command.Name)</command:name>"
        "<command:verb>$($Command.Verb)</command:verb>"
        "<command:noun>$($Command.Noun)</command:noun>"
    )
    $synopsis = ConvertTo-Paragraph $comment.SelectSingleNode('summary').InnerText
    $description = $comment.SelectNodes('remarks/para') | ForEach-Object { ConvertTo-Paragraph $_.InnerText }
    $parameters = $Command.ParameterSets.Parameters |
        Select-OwnParameter |
        Sort-Object Name -Unique |
        ForEach-Object { ConvertTo-Parameter $Command.ImplementingType $_ }
    $inputs = $comment.SelectSingleNode('inputs').InnerText.Trim() -replace '\s+', ' '
    $inputType = ConvertTo-Type (ConvertTo-XmlText $inputs)
    $outputs = $Command.OutputType |
        ForEach-Object { "<command:returnValue>$(ConvertTo-Type $_.Name)</command:returnValue>" }
    $link = '<maml:linkText>about_WindWeibull</maml:linkText><maml:uri></maml:uri>'

    @"
<command:command $namespaces>
<command:details>$names
<maml:description>$synopsis</maml:description></command:details>
<maml:description>$description</maml:description>
<command:syntax>$(ConvertTo-Syntax $Command)</command:syntax>
<command:parameters>$parameters</command:parameters>
<command:inputTypes><command:inputType>$inputType</command:inputType></command:inputTypes>
<command:returnValues>$outputs</command:returnValues>
<command:examples>$(ConvertTo-Example $comment)</command:examples>
<command:relatedLinks><maml:navigationLink>$link</maml:navigationLink></command:relatedLinks>
</command:command>
"@
}

$module = Import-Module $Manifest -PassThru
$lines = @(
    '<?xml version="1.0" encoding="utf-8"?>'
    '<helpItems schema="maml" xmlns="http://msh">'
    $module.ExportedCmdlets.Values | ForEach-Object { ConvertTo-Command $_ }
    '</helpItems>'
)
Set-Content -LiteralPath $Destination -Value $lines
