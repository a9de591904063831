BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $yields = "Import-WindSeries '$Samples/mast.csv' | Get-WeibullFit -Method EEM | Measure-FitQuality | " +
        "Get-TurbineYield -Turbine 'Enercon E33'"
    $mainJob = "($yields).AnnualEnergy.ForEach{ [string] [long] `$_ }"
    $expected = @(& ([scriptblock]::Create($mainJob)))

    function Invoke-InNewShell([string[]] $Statements) {
        Invoke-ThisShell -NoProfile -Command ($Statements -join '; ')
    }

    # An empty home, and no module path of ours. The NuGet cache stays, to spare a download.
    function Initialize-NewUser($UserHome, $Environment) {
        $Environment.NUGET_PACKAGES = $env:NUGET_PACKAGES ?? "$HOME/.nuget/packages"
        $Environment.HOME = (New-Item $UserHome -ItemType Directory -Force).FullName
        $Environment.MSBUILDDISABLENODEREUSE = '1'
        $Environment.UseSharedCompilation = 'false'
        foreach ($name in 'PSModulePath', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME') {
            $null = $Environment.Remove($name)
        }

        $feeds = "$HOME/.nuget/NuGet/NuGet.Config"
        if (Test-Path $feeds) {
            $folder = New-Item "$UserHome/.nuget/NuGet" -ItemType Directory -Force
            Copy-Item $feeds $folder
        }
    }

    function Invoke-AsNewUser($UserHome, [string[]] $Statements, $In = $TestDrive) {
        $command = $Statements -join '; '
        $options = '-NoProfile', '-NonInteractive', '-Command', "`$ErrorActionPreference = 'Stop'; $command"
        $program, $arguments = @(Get-ShellCommand) + $options
        $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] $arguments)
        $start.WorkingDirectory = $In
        $start.RedirectStandardOutput = $true
        Initialize-NewUser $UserHome $start.Environment

        $process = [Diagnostics.Process]::Start($start)
        $output = $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()
        if ($process.ExitCode -ne 0) {
            throw "Failed: $command`n$output"
        }

        $output.Trim() -split '\r?\n'
    }
}

Describe 'Beside other modules' {
    It 'works after MathNet <_> was loaded by another, which keeps its own' -ForEach '4.15', '5.0', '6.0' {
        # It has the name of the real library and none of its types, so any use of it would fail.
        $other = Join-Path (New-Item "$TestDrive/$_" -ItemType Directory) 'MathNet.Numerics.dll'
        $source = @"
[assembly: System.Reflection.AssemblyVersion("$_.0.0")]
namespace MathNet.Numerics { public static class Other { public const int Answer = 42; } }
"@
        Add-Type 'class LoadsTheCompiler {}' -IgnoreWarnings -ErrorAction Ignore
        $tree = [Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree]::ParseText($source)
        $runtime = [Microsoft.CodeAnalysis.MetadataReference]::CreateFromFile([object].Assembly.Location)
        $asLibrary = [Microsoft.CodeAnalysis.CSharp.CSharpCompilationOptions]::new('DynamicallyLinkedLibrary')
        $compilation = [Microsoft.CodeAnalysis.CSharp.CSharpCompilation]::Create(
            'MathNet.Numerics',
            [Microsoft.CodeAnalysis.SyntaxTree[]] $tree,
            [Microsoft.CodeAnalysis.MetadataReference[]] $runtime,
            $asLibrary
        )
        [Microsoft.CodeAnalysis.FileSystemExtensions]::Emit($compilation, $other).Success | Should -BeTrue

        $output = Invoke-InNewShell @(
            "Import-Module '$other'"
            "Import-Module '$Manifest'"
            $mainJob
            '[MathNet.Numerics.Other]::Answer'
        )
        $output | Should -Be ($expected + 42)
    }

    It 'loads no file library until it is needed, and none where scripts can see it' {
        $output = Invoke-InNewShell @(
            "Import-Module '$Manifest'"
            "`$null = $mainJob"
            '$loaded = [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name'
            "@(`$loaded -match '^(Parquet|PureHDF|OxyPlot|ExcelDataReader|YamlDotNet)$').Count"
            "[bool] ('MathNet.Numerics.Fit' -as [type])"
            '[WindWeibull.Series.WindSeries].Name'
        )
        $output | Should -Be 0, False, WindSeries
    }

    It 'lets a script name each public type' {
        $public = [WindWeibull.Series.WindSeries].Assembly.GetExportedTypes()
        $public.Count | Should -BeGreaterThan 20
        $public | Where-Object { $_ -ne ($_.FullName.ToLowerInvariant() -as [type]) } | Should -BeNullOrEmpty
    }

    It 'works where a script has loaded <_> itself' -ForEach 'WindWeibull.Core.dll', 'WindWeibull.PowerShell.dll' {
        Invoke-InNewShell "Import-Module '$Root/bin/$_'", "Import-Module '$Manifest'", $mainJob | Should -Be $expected
    }

    It 'leaves a fit its figures after Remove-Module' {
        # With k 2 the mean is c times the root of pi over 2.
        $output = Invoke-InNewShell @(
            "Import-Module '$Manifest'"
            '$fit = New-WeibullFit -K 2 -C 8'
            'Remove-Module WindWeibull'
            '[int] (1000 * $fit.MeanSpeed)'
        )
        $output | Should -Be 7090
    }

    It 'works after Remove-Module and a new import' {
        $output = Invoke-InNewShell @(
            "Import-Module '$Manifest'"
            "`$null = $mainJob"
            'Remove-Module WindWeibull'
            "Import-Module '$Manifest'"
            $mainJob
            "(Import-WindSeries '$Fixtures/formats/workbook.xls').Records"
        )
        $output | Should -Be ($expected + 3)
    }
}

Describe 'Installed for a new user' {
    BeforeAll {
        $isCheckout = (Get-Command git -ErrorAction Ignore) -and (Test-Path "$Root/.git")
        $canInstall = -not $IsWindows -and $isCheckout -and -not $IsHosted
        if ($canInstall) {
            # Git for Windows has this setting.
            git clone --quiet --config core.autocrlf=true ([uri]::new($Root, 'Absolute').AbsoluteUri) "$TestDrive/clone"
        }

        # The main job prints three lines, and each of the others one.
        $check = @(
            $mainJob
            '(Get-Module WindWeibull).ModuleBase'
            '(Get-Help Get-WeibullFit).Synopsis'
            '(Get-Help about_WindWeibull | Out-String).Length -gt 1000'
        )
    }

    BeforeEach {
        if (-not $canInstall) {
            Set-ItResult -Skipped -Because 'installing is tried once, from a git checkout, where HOME can be redirected'
        }
    }

    It 'from a fresh clone, it autoloads with its help' {
        Invoke-AsNewUser "$TestDrive/first" './build.ps1 Install' -In "$TestDrive/clone" | Out-Null
        $output = Invoke-AsNewUser "$TestDrive/first" $check
        $output[0..2] | Should -Be $expected
        "$($output[3..5])" | Should -BeLike "$TestDrive/first/*WindWeibull* Fits a Weibull* True"
    }

    It 'a clone has the samples and the fixtures byte for byte, whatever git''s setting' {
        $files = Get-ChildItem "$TestDrive/clone/samples", "$TestDrive/clone/tests/Fixtures" -Recurse -File
        $inClone = $files.FullName | git -C "$TestDrive/clone" hash-object --no-filters --stdin-paths
        $stored = git -C "$TestDrive/clone" ls-files --stage samples tests/Fixtures | ForEach-Object { (-split $_)[1] }
        $inClone | Sort-Object | Should -Be ($stored | Sort-Object)
    }

    It 'from a package whose sources had CRLF, it autoloads with its help and its notices' {
        Get-ChildItem "$TestDrive/clone/src", "$TestDrive/clone/tools", "$TestDrive/clone/*.ps*1" -Recurse -File |
            ForEach-Object { [IO.File]::WriteAllText($_, [IO.File]::ReadAllText($_).ReplaceLineEndings("`r`n")) }

        Invoke-AsNewUser "$TestDrive/second" './build.ps1 Package' -In "$TestDrive/clone" | Out-Null
        Invoke-AsNewUser "$TestDrive/second" @(
            "Register-PSResourceRepository Local -Uri '$TestDrive/clone/artifacts/package' -Trusted"
            'Install-PSResource WindWeibull -Repository Local -Scope CurrentUser'
        )
        $output = Invoke-AsNewUser "$TestDrive/second" $check
        $output[0..2] | Should -Be $expected
        "$($output[3..5])" | Should -BeLike "$TestDrive/second/*WindWeibull* Fits a Weibull* True"

        # The words and the formats are read from embedded texts.
        $readAll = "(Import-WindSeries '$Fixtures/formats' -ErrorAction Ignore -WarningAction Ignore).MeanSpeed" +
            '.ForEach{ "$_" }'
        Invoke-AsNewUser "$TestDrive/second" $readAll | Should -Be (& ([scriptblock]::Create($readAll)))

        $installed = $output[3]
        $notices = Get-Content "$installed/THIRD-PARTY-NOTICES.txt" -Raw
        foreach ($library in Get-ChildItem "$installed/bin/deps") {
            $notices | Should -Match ([regex]::Escape($library.Name))
        }
    }
}
