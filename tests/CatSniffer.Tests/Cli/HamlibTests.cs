namespace CatSniffer.Tests.Cli;

/// <summary>The main job, with Debian's rigctl as the program.</summary>
public class HamlibTests : ProductTest
{
    // Hamlib keeps a Kenwood IF answer for half a second whatever its cache setting, so PTT is read after a pause.
    private const string Commands = "F 7074000 f M LSB 0 m T 1 pause 1 t T 0";

    public static MatrixTheoryData<string, string> Setups => new(["lab599:2050", "ft2000:1029", "powersdr:2048"], ["pty", "listen", "serial"]);

    [Theory]
    [MemberData(nameof(Setups))]
    public void RigctlSetsAndReadsBackThroughTheBridge(string radio, string route)
    {
        var (dialect, model) = (radio.Split(':')[0], int.Parse(radio.Split(':')[1], null));
        var device = route == "serial" ? Own(MockRadio.On(Wire.NewPty(), dialect)) : null;
        var bridge = StartBridge(route == "listen" ? "listen:0" : $"pty:{In("cat")}", device?.Device ?? $"sim:{dialect}", "--json");

        var rigctl = Peers.Rigctl(model, route == "listen" ? AddressOf(bridge) : In("cat"), Commands).Succeeded();
        var live = bridge.Stop().Succeeded().Json;

        Assert.Equal(["7074000", "LSB", "1"], rigctl.Lines.Where((_, line) => line != 2));
        var rows = Decode(Session);
        Assert.All(rows, row => Assert.Equal(dialect, (string?)row["dialect"]));
        Assert.DoesNotContain(rows, row => row["findings"]!.AsArray().Any(finding => (string?)finding!["severity"] == "error"));
        Assert.Equal(live.Select(row => (string?)row["hex"]), rows.Select(row => (string?)row["hex"]));
        if (device is not null)
        {
            device.Expect(Stream(rows, "app"));
            Assert.Equal(device.Said, Stream(rows, "radio"));
        }

        Assert.Equal("healthy", (string?)Run("diagnose", Session, "--json").Json[0]["verdict"]);
        Run("export", Session, "-o", In("report.csv")).Succeeded();
        Assert.Contains("7.074 000 MHz", File.ReadAllText(In("report.csv")));
        Assert.Contains("LSB", File.ReadAllText(In("report.csv")));
    }
}
