using CatSniffer.Benchmarks;

// Usage: CatSniffer.Benchmarks CATSNIFFER [SECTION...]
(string Name, Action<Bench> Run)[] sections = [("replay", ReplayTiming.Run), ("interface", InterfaceSpeed.Run)];

using var bench = new Bench(Path.GetFullPath(args[0]));
foreach (var (name, run) in sections.Where(section => args.Length == 1 || args.Contains(section.Name)))
{
    Console.WriteLine($"== {name}");
    run(bench);
}
return bench.Misses == 0 ? 0 : 1;
