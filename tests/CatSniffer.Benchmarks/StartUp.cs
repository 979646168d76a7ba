namespace CatSniffer.Benchmarks;

internal static class StartUp
{
    private const int Runs = 15;

    public static void Run(Bench bench, string emptyProgram)
    {
        File.WriteAllText(
            bench.In("short.trace"),
            "0 > ID;\n0.01 < ID019;\n1 > FA;\n1.01 < FA00014074000;\n2 > MD;\n2.01 < MD2;\n3 > IF;\n3.02 < IF00014074000     +000000000020000000;\n"
        );
        foreach (
            var command in (string[][])
                [
                    ["explain", "FA14250000;"],
                    ["decode", bench.In("short.trace")],
                ]
        )
        {
            var runs = Enumerable
                .Range(0, Runs)
                .Select(_ => (Ours: bench.Measure([bench.CatSniffer, .. command]).Seconds, Empty: bench.Measure(emptyProgram).Seconds))
                .ToList();
            var (ours, empty) = (Bench.Percentile(runs.Select(run => run.Ours), 0.5), Bench.Percentile(runs.Select(run => run.Empty), 0.5));
            bench.Report(
                $"{command[0]}, with detection: {ours * 1000:0} ms; an empty .NET program: {empty * 1000:0} ms; {ours / empty:0.0}x",
                ours <= 5 * empty
            );
        }
    }
}
