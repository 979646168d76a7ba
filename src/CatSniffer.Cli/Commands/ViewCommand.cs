using CatSniffer.Cli.Interface;
using CatSniffer.Cli.Live;
using CatSniffer.Cli.Options;

namespace CatSniffer.Cli.Commands;

/// <summary>Where there is no terminal, it prints as <c>decode</c> does.</summary>
internal sealed class ViewCommand() : DecodeCommand("view", "Open a capture in the terminal interface.", "catsniffer view last")
{
    protected override bool DetectsByItself(RowOutput output) => output.UsesInterface;

    protected override void Show(OpenCapture open, RowOutput output)
    {
        if (!output.UsesInterface)
        {
            base.Show(open, output);
            return;
        }
        using var stop = new StopRequest();
        new StoredView(open, output).Run(stop.Token);
    }
}
