namespace CatSniffer.Tests.Analysis;

public class DetectionTests
{
    [Theory]
    [InlineData("> ID; | < ID0251;", "ft2000")]
    [InlineData("> ID; | < ID500;", "lab599")]
    [InlineData("> ID; | < ID019; | > ZZFA; | < ZZFA00014074000;", "powersdr")]
    [InlineData("> ID; | < ID019; | > VL; | < VL14.2 ;", "lab599")]
    [InlineData("> FA00014074000;ID; | < ?;ID0251; | > ZZMD; | < ?; | > ZZTX; | < ?;", "ft2000")]
    [InlineData("> ID; | < ID021;", "ts590")]
    [InlineData("> ID; | < ID0650;", "ft891")]
    [InlineData("< #Thetis TCP/IP Cat#; | > ZZFA; | < ZZFA00014074000;", "thetis")]
    [InlineData(@"> \x00\x00\x00\x00\x03 | < \x14\x54\x00\x00\x01", "ft817")]
    [InlineData(@"> \xFE\xFE\x94\xE0\x03\xFD", "civ")]
    [InlineData("> ID; | < ID019; | > ZZFA; | < ZZFA; | > FA; | < FA00014074000;", "lab599")]
    public void TheRadiosOwnWordsDecide(string trace, string expected) =>
        Assert.Equal(expected, Samples.Choice("auto", Samples.Records(trace)).Name);

    [Theory]
    [InlineData("> ID; | < ID019;")]
    [InlineData("> ID; | < ID019; | > ZZFA; | < ?;")]
    public void Id019AloneProvesNothing(string trace)
    {
        var names = Samples.Choice("auto", Samples.Records(trace)).Name.Split('|');
        Assert.Contains("lab599", names);
        Assert.Contains("powersdr", names);
        Assert.Contains("ts2000", names);
        Assert.DoesNotContain("ft2000", names);
    }

    [Fact]
    public void WhileSeveralFitOnlyWhatAllRejectIsFaulted()
    {
        var rows = Samples.Rows("auto", "> ID; | < ID019; | > PC005; | > FA123;");
        Assert.Equal([false, false, false, true], rows.Select(row => row.IsProblem));
    }

    [Fact]
    public void WhileSeveralFitEachMeaningIsShown()
    {
        var summary = Samples.Rows("auto", "> ID; | < ID019; | > MD6;")[2].Summary;
        Assert.Contains("DIG [TX-500]", summary);
        Assert.Contains("DIGL [PowerSDR]", summary);
    }

    [Fact]
    public void TheFirstRowsGetAnAnswerThatComesAtTheEnd()
    {
        var polls = string.Concat(Enumerable.Repeat("> FA; | < FA00014074000; | ", 5000));
        Assert.Equal("lab599", Samples.Rows("auto", polls + "> ID; | < ID500;")[0].Dialect.Name);
    }
}
