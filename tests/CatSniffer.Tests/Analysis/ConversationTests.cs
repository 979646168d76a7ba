using CatSniffer.Analysis.Rows;
using CatSniffer.Protocol;

namespace CatSniffer.Tests.Analysis;

public class ConversationTests
{
    [Fact]
    public void AReplyIsPairedAndTimedToItsLastByte()
    {
        var answer = Samples.Rows("ft2000", "0.000 > FA; | 0.012 < FA1425 | 0.014 < 0000;")[1];
        Assert.Equal((2, 1, 14), (answer.Index, answer.Request!.Index, answer.Latency!.Value.TotalMilliseconds));
    }

    [Theory]
    [InlineData("0 > FA07074000;ID; | 0.02 < ?;ID0251;", "FA07074000;")]
    [InlineData("> FA07074000; | > ID; | < ?;", "FA07074000;")]
    [InlineData("0 > AI0; | 0.01 > FB; | 0.02 < ?; | 0.03 < FB07074000;", "AI0;")]
    [InlineData("0 > AI0; | 0.01 > FB; | 0.02 < ?; | 0.1 > FA; | 0.12 < FA07074000;", "FB;")]
    [InlineData("0 > NA00;RF13;ID; | 0.02 < ?;ID0251;", "RF13;")]
    [InlineData("0 > AI0; | 1 > NA00;ID; | 1.02 < ?;ID0251;", "NA00;")]
    [InlineData("0 > FA;FB;MD0; | 0.02 < FA07074000;?;MD02;", "FB;")]
    public void ARefusalGoesToTheRequestThatCausedIt(string trace, string blamed)
    {
        var rows = Samples.Rows("ft2000", trace);
        Assert.Equal(blamed, rows.Single(row => row.Has(FindingIds.Rejected)).Request?.Raw);
        Assert.DoesNotContain(rows, row => row.Has(FindingIds.Missing) || row.Has(FindingIds.Unsolicited));
    }

    [Theory]
    [InlineData("ft2000", "0 > FA; | 9 > MD0; | 9.02 < MD02;", "reply.missing")]
    [InlineData("ft2000", "> FA; | > MD0; | < MD02;", "reply.missing")]
    [InlineData("ft2000", "0 > FA; | 2.5 < FA07074000;", "reply.late")]
    [InlineData("ft2000", "0 > FA; | 0.5 > FA; | 0.8 < FA07074000; | 0.81 < FA07074000;", "reply.late")]
    [InlineData("ft2000", "0 < FA07074000;", "reply.unsolicited")]
    [InlineData("ft2000", "0 > FA; | 0.01 < FA; | 0.02 < FA07074000;", "reply.echo")]
    [InlineData("ft2000", "0 > MD02;ID; | 0.01 < MD02;ID0251;", "reply.echo")]
    [InlineData("ft2000", "0 > AI1; | 1 > MD02; | 1.01 < MD02;", "reply.unsolicited")]
    [InlineData("ft2000", "0 > MD02;MD0; | 0.01 < MD02;", "")]
    [InlineData("ft2000", "0 > MD0;MD1; | 0.01 < MD13;MD02;", "")]
    [InlineData("ft2000", "0 > FA; | 0.01 < FA07074000; | 0.5 > FA;", "")]
    [InlineData("lab599", "0 > MD; | 0.01 < MD2; | 1 > NF; | 1.01 < NF; | 9 > TX;", "reply.rejected")]
    public void TheConversationGetsExactlyItsFindings(string dialect, string trace, string expected) =>
        Assert.Equal(
            expected,
            string.Join(' ', Samples.Rows(dialect, trace).SelectMany(row => row.Findings).Select(finding => finding.Id))
        );

    [Fact]
    public void RefusalsOfSuccessiveReadsDoNotGoToTheSetBeforeThem() =>
        Assert.Equal(
            ["IF;", "FB;"],
            Samples
                .Rows("ft2000", "0 > FA03573000; | 0.08 > IF; | 0.085 < ?; | 0.14 > FB; | 0.145 < ?;")
                .Where(row => row.Kind == FrameKind.Error)
                .Select(row => row.Request?.Raw)
        );

    [Fact]
    public void OneLostRequestDoesNotMakeEveryLaterReplyLate()
    {
        var polls = Enumerable.Range(1, 20).Select(poll => $"{poll * 0.5} > FA; | {(poll * 0.5) + 0.02} < FA07074000;");
        var rows = Samples.Rows("ft2000", string.Join(" | ", polls.Prepend("0 > FA;")));
        Assert.Equal(1, Assert.Single(rows, row => row.IsProblem).Request?.Index);
        Assert.All(rows.Where(row => row.Kind == FrameKind.Answer), row => Assert.Equal(20, row.Latency?.TotalMilliseconds));
    }

    [Theory]
    [InlineData("ft2000", "> TX1;", true)]
    [InlineData("ft2000", "> TX1; | > TX0;", false)]
    [InlineData("ft2000", "> TX1;ID; | < ?;ID0251;", false)]
    [InlineData("ft2000", "> TX1;TX0;ID; | < ID0251; | > TX1; | > MX; | < MX0;", true)]
    [InlineData("ft2000", "> TX;TX1; | < TX0;", true)]
    [InlineData("ft2000", "> TX1; | ! app undelivered | > TX0;", true)]
    [InlineData("ft2000", "> TX; | < TX2;", false)]
    [InlineData("lab599", "> CG050;", true)]
    [InlineData("powersdr", "> ZZTU1;ZZTX; | < ZZTX1; | > ZZTU0;", false)]
    public void TheStateKnowsWhetherTheProgramLeftTheRadioKeyed(string dialect, string trace, bool isKeyed) =>
        Assert.Equal(
            isKeyed,
            Samples.Rows(dialect, trace).Aggregate(RadioState.Unknown, (state, row) => state.After(row)).KeyedBy is not null
        );
}
