using CatSniffer.Protocol;

namespace CatSniffer.Bridge.Demo;

/// <summary>What a logging program sends during a short spell of operating, in any dialect.</summary>
internal sealed class DemoScript(Dialect dialect)
{
    public List<byte[]> Opening => Reads(States.Model, States.PowerOn, States.VfoB, States.Split, States.Power);

    public List<byte[]> Polls => Reads(Tuning, States.Mode, States.Transmit, States.SMeter);

    /// <summary>What the operator does, in order. Two steps are mistakes, so that there is something to find.</summary>
    public List<byte[]> Steps
    {
        get
        {
            var tune = Set(Tuning, 14_195_000m);
            byte[]?[] steps =
            [
                Set(Tuning, 14_074_000m), Set(States.Mode, "USB"), tune is null ? null : [.. tune[..^2], tune[^1]], tune, Set(States.Power, 50m),
                Set(States.Transmit, true), Set(States.Transmit, false), "JJ;"u8.ToArray(), Set(Tuning, 7_030_000m),
                Set(States.Mode, "CW") ?? Set(States.Mode, "CWU"), Set(States.VfoB, 7_031_000m), Set(States.Split, true),
            ];
            return [.. steps.OfType<byte[]>()];
        }
    }

    private string Tuning => Requests.Read(dialect, States.VfoA) is null ? States.Frequency : States.VfoA;

    private byte[]? Set(string state, object value) => Requests.Set(dialect, state, value);

    private List<byte[]> Reads(params string[] states) =>
        [.. states.Select(state => Requests.Read(dialect, state)).OfType<byte[]>().DistinctBy(Convert.ToHexString)];
}
