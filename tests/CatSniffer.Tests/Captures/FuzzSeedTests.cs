using CatSniffer.Fuzz;

namespace CatSniffer.Tests.Captures;

/// <summary>The fuzzer's seeds, among which are the inputs that once found a fault.</summary>
public class FuzzSeedTests
{
    private static readonly string Seeds = Path.Combine(Samples.Repository, "tests", "CatSniffer.Fuzz", "Seeds");

    public static TheoryData<string> Targets => [.. Directory.GetDirectories(Seeds).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Targets))]
    public void EachSeedIsReadOrRefusedWithAMessage(string target) =>
        Assert.All(Directory.GetFiles(Path.Combine(Seeds, target)), file =>
            Assert.Null(Record.Exception(() => FuzzTargets.Run(target, File.ReadAllBytes(file))))
        );
}
