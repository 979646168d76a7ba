using CatSniffer.Protocol.Definitions;

namespace CatSniffer.Protocol;

/// <summary>A set of dialects. It never changes; <see cref="With"/> makes a new one.</summary>
public sealed class DialectCatalog
{
    // Where several dialects read a frame alike, the earlier one's wording is shown.
    private static readonly string[] BuiltInNames = ["lab599", "ft2000", "powersdr"];

    private readonly (string Name, Lazy<Dialect> Dialect)[] entries;

    private DialectCatalog() =>
        entries = [.. BuiltInNames.Select(name => (name, new Lazy<Dialect>(() => DialectLoader.Load(name + ".toml", ReadResource, Get))))];

    private DialectCatalog((string, Lazy<Dialect>)[] entries) => this.entries = entries;

    /// <summary>The dialects that come with the library.</summary>
    public static DialectCatalog BuiltIn { get; } = new();

    /// <summary>Every dialect.</summary>
    public IReadOnlyList<Dialect> All => field ??= [.. entries.Select(entry => entry.Dialect.Value)];

    /// <summary>The dialect with this name or alias; case, spaces and hyphens do not matter.</summary>
    /// <exception cref="DialectException">There is none. The message suggests the nearest.</exception>
    public Dialect Get(string name)
    {
        var wanted = Spelling.Simplify(name);
        var named = entries.FirstOrDefault(entry => Spelling.Simplify(entry.Name) == wanted).Dialect;
        if ((named?.Value ?? All.FirstOrDefault(dialect => Spellings(dialect).Contains(wanted))) is { } found) return found;

        var nearest = All.MinBy(dialect => Spellings(dialect).Min(spelling => Spelling.Distance(spelling, wanted)))!;
        throw new DialectException($"There is no dialect '{name}'. The nearest is '{nearest.Name}' ({nearest.Title}). "
            + $"The dialects are: {string.Join(", ", entries.Select(entry => entry.Name))}.");
    }

    /// <summary>This catalog plus the dialect in a file, which comes first and replaces one of the same name.</summary>
    /// <param name="path">The dialect file.</param>
    /// <param name="readText">Gives the text of that file, and of those that it includes.</param>
    /// <exception cref="DialectException">The file has a mistake.</exception>
    public DialectCatalog With(string path, Func<string, string> readText)
    {
        var dialect = DialectLoader.Load(path, readText, Get);
        dialect.Table.CheckAll();
        return new([(dialect.Name, new(dialect)), .. entries.Where(entry => entry.Name != dialect.Name)]);
    }

    private static IEnumerable<string> Spellings(Dialect dialect) =>
        dialect.Aliases.Concat([dialect.Name, dialect.Radio, dialect.Title]).Select(Spelling.Simplify);

    private static string ReadResource(string path)
    {
        // Resource names keep the folder separator of the system that built the library.
        var assembly = typeof(DialectCatalog).Assembly;
        using var stream = assembly.GetManifestResourceStream(path.Replace('\\', '/'))
            ?? assembly.GetManifestResourceStream(path.Replace('/', '\\'))
            ?? throw new DialectException($"The built-in dialect file {path} is missing.");
        return new StreamReader(stream).ReadToEnd();
    }
}
