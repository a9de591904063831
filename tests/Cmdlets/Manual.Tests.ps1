BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"

    function Get-HelpExample($Name) {
        foreach ($example in (Get-Help $Name).examples.example) {
            @{ From = "$Name, $($example.title)"; Code = $example.code; Shown = '' }
        }
    }

    function Get-TopicExample {
        $lines = Get-Content "$Root/en-US/about_WindWeibull.help.txt" | Select-String '^ {8}(Import-.+)'
        foreach ($line in $lines) {
            @{ From = "about_WindWeibull, line $($line.LineNumber)"; Code = $line.Matches.Groups[1].Value; Shown = '' }
        }
    }

    # A text block straight after a script is that script's real output.
    function Get-PageExample($Page) {
        $scriptAndOutput = '(?s)```powershell\n(.*?)```\n(?:\n```text\n(.*?)```)?'
        $text = (Get-Content $Page -Raw).ReplaceLineEndings("`n")
        $isWalkThrough = $Page.BaseName -in 'spreadsheet-to-fit', 'mast-to-p90', 'nightly-job'
        $number = 0
        $earlier = ''
        foreach ($block in [regex]::Matches($text, $scriptAndOutput)) {
            $number++
            $code, $shown = $block.Groups[1, 2].Value
            @{ From = "$($Page.Name), block $number"; Code = "`$null = . { $earlier }`n$code"; Shown = $shown }

            # A walk-through's steps build on each other.
            if ($isWalkThrough) {
                $earlier += $code
            }
        }
    }

    $commands = Get-Command -Module WindWeibull | ForEach-Object { @{ Name = $_.Name } }
    $examples = @(
        $commands | ForEach-Object { Get-HelpExample $_.Name }
        Get-TopicExample
        Get-Item "$Root/README.md", "$Root/docs/*.md" | ForEach-Object { Get-PageExample $_ }
    )
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $colourCode = "`e\[[\d;]*m"

    function ConvertTo-OneLine($Text) {
        ($Text -replace '\s+', ' ').Trim()
    }
}

Describe '<Name>' -ForEach $commands {
    It 'has full help, an output type, and a view for it' {
        $command = Get-Command $Name
        $help = Get-Help $Name -Full
        $help.Synopsis | Should -Match '^[A-Z].+\.$'
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.inputTypes.inputType.type.name | Should -Not -BeNullOrEmpty
        $help.examples.example.code | Should -Not -BeNullOrEmpty

        $common = [Management.Automation.Cmdlet]::CommonParameters
        foreach ($parameter in $command.Parameters.Keys | Where-Object { $_ -notin $common }) {
            $entry = $help.parameters.parameter | Where-Object name -EQ $parameter
            $entry.description.Text | Should -Match '\w+.*\.$' -Because $parameter
        }

        $command.OutputType | Should -Not -BeNullOrEmpty
        foreach ($type in @($command.OutputType.Name) -like 'WindWeibull.*') {
            $widths = (Get-FormatData $type).FormatViewDefinition[0].Control.Headers.Width
            (Get-Sum $widths) + $widths.Count | Should -BeIn (20..80)
        }
    }

    It 'marks as required just what it asks for' {
        $required = @((Get-Help $Name -Full).parameters.parameter | Where-Object required -EQ true).name
        $refusal = "$((Invoke-Caught { & $Name }).Errors)"
        if ($refusal -match '^Give -(\w+), (?!-)') {
            $required | Should -Contain $Matches[1]
        }
        else {
            $required | Should -Be ($refusal -match 'nothing to work on|-Slope' ? 'InputObject' : $null)
        }
    }

    It 'never prompts, and has only the usual parameter by position' {
        $parameters = (Get-Command $Name).ParameterSets.Parameters
        $parameters | Where-Object IsMandatory | Should -BeNullOrEmpty

        $usual = 'Path', 'Method', 'Turbine', 'By', 'Name', 'ToHeight', 'Chart'
        $positional = $parameters | Where-Object Position -GE 0
        $positional | Where-Object { $_.Position -gt 0 -or $_.Name -notin $usual } | Should -BeNullOrEmpty
    }
}

Describe 'The module' {
    It 'exports every cmdlet, and names each in its topic' {
        $types = (Get-Command Import-WindSeries).ImplementingType.Assembly.GetTypes()
        $inherit = $false
        $attributes = $types.ForEach{ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $inherit) }
        $cmdlets = $attributes.ForEach{ "$($_.VerbName)-$($_.NounName)" }
        (Import-PowerShellDataFile $Manifest).CmdletsToExport | Sort-Object | Should -Be ($cmdlets | Sort-Object)

        $topic = Get-Help about_WindWeibull | Out-String
        $cmdlets | ForEach-Object { $topic | Should -Match $_ }
    }

    It 'gives a parameter''s name one type everywhere, be it one value or several' {
        $namesakes = (Get-Command -Module WindWeibull).Parameters.Values | Group-Object Name
        $ofSeveralTypes = $namesakes | Where-Object {
            $types = $_.Group.ParameterType.ForEach{ $_.GetElementType() ?? $_ }
            @($types | Select-Object -Unique).Count -gt 1
        }
        $ofSeveralTypes | Should -BeNullOrEmpty
    }

    It 'gives flat results that start with Site, Sensor, Height and Group' {
        $mast = Import-WindSeries "$Samples/mast.csv"
        $fit = $mast[0] | Get-WeibullFit
        $takeASeries = @(
            'Measure-WindSeries'
            'Get-WindHistogram'
            'Get-WindRose'
            'Get-TurbineYield'
            'Find-WindAnomaly'
            'Measure-Turbulence'
            'ConvertFrom-WindSeries'
        )
        $results = @(
            $mast[0]
            $fit
            $fit | Measure-FitQuality
            $fit | Get-ExtremeWind
            $mast | Get-WindShear
            ($mast[0] | Get-WindHistogram).Bins[0]
            $mast[0] | ConvertTo-LongTermWind -Reference $mast[1]
            $takeASeries | ForEach-Object { $mast[0] | & $_ | Select-Object -First 1 }
        )
        foreach ($result in $results) {
            $header, $row = $result | ConvertTo-Csv
            $header | Should -BeLike '"Site","Sensor","Height","Group",*'
            $row | Should -Not -Match 'System\.|WindWeibull\.|NaN'
            ($result | ConvertTo-Json -Depth 5).Length | Should -BeLessThan 8000
            $shownLines = ($result | Out-String -Width 200) -split '\r?\n' -replace $colourCode
            $shownLines | Where-Object Length -GT 80 | Should -BeNullOrEmpty
        }
    }

    It 'completes <Typed>' -ForEach @(
        @{ Typed = 'Get-WeibullFit -Method mlmi'; Offered = 'MLMIM' }
        @{ Typed = 'Get-TurbineYield -Turbine ener'; Offered = "'Enercon E33'" }
        @{ Typed = 'Select-WindSeries -Month se'; Offered = 'Sep' }
        @{ Typed = 'Import-WindSeries -Format toa'; Offered = 'TOA5' }
        @{ Typed = 'Import-WindSeries $Samples/mast.csv -SpeedColumn temp'; Offered = "'Temperature (C)'" }
    ) {
        $line = $Typed.Replace('$Samples/mast.csv', "'$Samples/mast.csv'")
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be $Offered
    }

    It 'has a current page for each cmdlet, as ./build.ps1 Docs writes them' {
        $fresh = (New-Item "$TestDrive/pages" -ItemType Directory).FullName
        & "$Root/tools/Write-CmdletPages.ps1" "$Root/en-US/WindWeibull.PowerShell.dll-Help.xml" $fresh
        $expected = @((Get-Command -Module WindWeibull).Name) + 'README' | Sort-Object
        (Get-ChildItem "$Root/docs/cmdlets").BaseName | Sort-Object | Should -Be $expected
        foreach ($page in Get-ChildItem $fresh) {
            Get-Content "$Root/docs/cmdlets/$($page.Name)" | Should -BeExactly (Get-Content $page) -Because $page.Name
        }
    }

    It 'starts with two commands of plain words, which cmd, sh and Windows PowerShell all read alike' {
        $readme = Get-Content "$Root/README.md"
        $start = $readme.IndexOf('```sh')
        $commands = $readme[($start + 1), ($start + 2)]
        $commands | Should -Match '^dotnet( [\w./]+)+$'
        Get-Content "$Root/.ci/run" | Should -Contain $commands[1]
    }

    It 'has no broken link in its pages' {
        $localLink = '\]\((?!https?:)([^)#]+)'
        foreach ($page in Get-Item "$Root/README.md", "$Root/docs/*.md", "$Root/docs/cmdlets/*", "$Samples/README.md") {
            $text = Get-Content $page -Raw
            foreach ($link in [regex]::Matches($text, $localLink)) {
                Join-Path $page.DirectoryName $link.Groups[1].Value | Should -Exist
            }
        }
    }
}

Describe 'The example' {
    It 'in <From> runs' -ForEach $examples {
        $folder = New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory
        Copy-Item "$Samples/*" $folder
        Push-Location $folder
        try {
            $ErrorActionPreference = 'Stop'
            $codeHere = $Code.Replace('./WindWeibull.psd1', "'$Manifest'").Replace('samples/', './')
            $example = [scriptblock]::Create($codeHere)
            $output = Use-Culture '' { & $example | Out-String -Width 100 }
            $written = Get-ChildItem | Where-Object { $_.Length -gt 0 -and -not (Test-Path "$Samples/$($_.Name)") }
            "$output$written".Trim() | Should -Not -BeNullOrEmpty
            if ($Shown) {
                ConvertTo-OneLine ($output -replace $colourCode) | Should -Be (ConvertTo-OneLine $Shown)
            }
        }
        finally {
            Pop-Location
        }
    }
}
