using CatSniffer.Tui.Drawing;
using CatSniffer.Tui.Starting;
using CatSniffer.Tui.Viewing;
using Terminal.Gui.App;

namespace CatSniffer.Tui;

/// <summary>Takes over the terminal until the user quits, and always gives it back.</summary>
public static class TerminalInterface
{
    private static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(100);

    public static void View(Viewer viewer, CancellationToken stop) => Run(new CaptureScreen(viewer), stop);

    /// <returns>The command line that the user chose; null to quit.</returns>
    public static string[]? Start(StartChoices choices, CancellationToken stop)
    {
        var screen = new StartScreen(choices);
        Run(screen, stop);
        return screen.Chosen;
    }

    private static void Run(Screen screen, CancellationToken stop)
    {
        using var app = Application.Create();
        app.Init();
        if (app.Driver is { } driver) driver.Force16Colors = true;
        using var view = new ScreenView(screen);
        app.Keyboard.KeyDown += (_, key) => view.OnKey(key);
        screen.Tick();
        app.AddTimeout(TickInterval, () =>
        {
            if (stop.IsCancellationRequested) view.RequestStop();
            if (screen.Tick()) view.Refresh();
            return true;
        });
        app.Run(view);
    }
}
