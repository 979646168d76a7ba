using CatSniffer.Protocol;

namespace CatSniffer.Tests.Protocol;

/// <summary>The three complete dialects against their manuals.</summary>
public class ManualTests
{
    [Theory]
    [InlineData("lab599", 58)]
    [InlineData("ft2000", 98)]
    [InlineData("powersdr", 282)]
    public void EveryCommandOfTheManualIsDefinedWithItsForms(string dialect, int count)
    {
        var defined = Samples.Dialect(dialect).Table.All.ToDictionary(command => command.Name);
        var listed = Samples.Table("commands.tsv").Where(row => row[0] == dialect).ToList();
        Assert.Equal(count, listed.Count);
        var lacking =
            from row in listed
            from form in row[2].Split(',')
            where !defined.TryGetValue(row[1], out var command) || command.First(Enum.Parse<FrameKind>(form, ignoreCase: true)) is null
            select $"{row[1]} {form}";

        // The manual calls these reads, but PowerSDR steps RIT and does not answer.
        string[] errata = dialect == "powersdr" ? ["RD read", "RU read", "ZZRD read", "ZZRU read"] : [];
        Assert.Equal(errata, lacking);
    }

    [Fact]
    public void EveryMenuItemOfTheFt2000HasAName()
    {
        var names = Enumerable.Range(1, 149).Select(item => Samples.Frame("ft2000", Side.App, $"EX{item:000};").Fields[0]).ToList();
        Assert.All(names, name => Assert.Contains(name.Text, char.IsAsciiLetter));
        Assert.DoesNotContain(names, name => name.Value is null);
        Assert.True(Samples.Frame("ft2000", Side.App, "EX150;").IsFaulty);
    }

    [Theory]
    [InlineData("vectors.tsv")]
    [InlineData("proofread.tsv")]
    public void LegalFramesPassAndIllegalOnesAreFaulted(string file) => Assert.All(Samples.Table(file), vector =>
        {
            var rows = Samples.Rows(vector[0], $"{(vector[1] == "app" ? '>' : '<')} {vector[2]}");
            Assert.Equal(vector[3] == "bad", Samples.Faults(rows).Count > 0);
            if (vector[3] == "ok")
                Assert.All(vector[4].Split('|'), token => Assert.Contains(token, Samples.Shown(rows), StringComparison.OrdinalIgnoreCase));
        });

    [Fact]
    public void DisputedFramesAreNoErrors() => Assert.All(Samples.Table("disputed.tsv"), row =>
        {
            var decoded = Assert.Single(Samples.Rows(row[0], $"{(row[1] == "app" ? '>' : '<')} {row[2]}"));
            Assert.Empty(Samples.Faults([decoded]));
        });

    [Theory]
    [InlineData("ft2000", Side.Radio, "FA14250000;", "VFO-A is 14.250 000 MHz")]
    [InlineData("ft2000", Side.App, "fa14250000;", "Set VFO-A to 14.250 000 MHz")]
    [InlineData("ft2000", Side.Radio, "EX0291;", "CAT time-out: 100 ms")]
    [InlineData("lab599", Side.Radio, "CN08;", "88.5 Hz")]
    [InlineData("powersdr", Side.Radio, "ZZRM0-73.0 dBm;", "-73 dBm")]
    [InlineData("powersdr", Side.Radio, "ZZMD01;", "USB")]
    public void SummariesCarryMeaning(string dialect, Side from, string frame, string expected) =>
        Assert.Contains(expected, Samples.Frame(dialect, from, frame).Summary);

    [Theory]
    [InlineData("FA00014250000;", "frame.length", "FA needs 8 digits on the FT-2000, got 11: that is the Kenwood form")]
    [InlineData("IS01000;", "frame.character", "lacks the sign")]
    [InlineData("IS0+100;", "frame.length", "needs 4 digits after the sign on the FT-2000, got 3")]
    [InlineData("IS0 + 1000;", "frame.character", "a space at character 4")]
    [InlineData("IS0+10000;", "frame.length", "needs 4 digits after the sign on the FT-2000, got 5")]
    [InlineData("FA1425O000;", "frame.character", "'O' where a digit belongs (character 7)")]
    [InlineData("FA1425\u0001000;", "frame.character", "control code 01")]
    [InlineData("FA99000000;", "frame.range", "99.000 000 MHz, expected 30 kHz to 60.000 000 MHz")]
    [InlineData("ID0251;", "frame.form", "can be read on the FT-2000, but not set")]
    [InlineData("JJ;", "frame.unknown", "no command JJ")]
    public void EachMistakeGetsItsOwnMessage(string frame, string id, string message)
    {
        var finding = Samples.Frame("ft2000", Side.App, frame).Findings[0];
        Assert.Equal(id, finding.Id);
        Assert.Contains(message, finding.Message);
    }

    [Theory]
    [InlineData("IF00114250000+000000Z00000;")]
    [InlineData("IF00114250000+00;")]
    public void ADamagedFrameShowsWhatCanBeRead(string text)
    {
        var frame = Samples.Frame("ft2000", Side.Radio, text);
        Assert.True(frame.IsFaulty);
        Assert.Contains(frame.Fields, field => field is { Value: 14_250_000m, Offset: 5, Length: 8 });
    }

    [Theory]
    [InlineData("FA1425000;")]
    [InlineData("FA142500000;")]
    [InlineData("IF0011425000+000000200000;")]
    public void ALostOrSurplusDigitGivesNoFalseFrequency(string text) =>
        Assert.DoesNotContain(Samples.Frame("ft2000", Side.Radio, text).Fields, field =>
            field.Text.Contains("Hz", StringComparison.Ordinal)
        );
}
