using CatSniffer.Fuzz;
using SharpFuzz;

// Started by tests/fuzz.sh with the name of a folder in Seeds.
Fuzzer.OutOfProcess.Run(stream =>
{
    using var input = new MemoryStream();
    stream.CopyTo(input);
    FuzzTargets.Run(args[0], input.ToArray());
});
