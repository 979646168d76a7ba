namespace CatSniffer.Protocol.Definitions;

/// <summary>A dialect's commands. Each is compiled when first met, since a capture uses few and start-up must be quick.</summary>
internal sealed class CommandTable
{
    private readonly Dictionary<string, Lazy<CommandDefinition>> commands = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Lazy<CommandDefinition>>.AlternateLookup<ReadOnlySpan<char>> bySpan;
    private readonly HashSet<string> stems = [];
    private readonly int longestName;

    public CommandTable(OrderedDictionary<string, TomlNode> nodes, Dictionary<string, TomlNode> types)
    {
        Nodes = nodes;
        Types = types;
        foreach (var (name, node) in nodes)
        {
            commands[name.Replace(" ", "")] = new(() => CommandCompiler.Compile(name, node, types));
            for (var space = name.IndexOf(' '); space > 0; space = name.IndexOf(' ', space + 1))
                stems.Add(name[..space]);
            longestName = Math.Max(longestName, name.Length);
        }
        bySpan = commands.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    public OrderedDictionary<string, TomlNode> Nodes { get; }

    public Dictionary<string, TomlNode> Types { get; }

    /// <summary>Names the devices on a bus.</summary>
    public FieldType? AddressType =>
        field ??= Types.TryGetValue("address", out var node) ? new TypeCompiler([Types]).Get("address", node).Type : null;

    public IEnumerable<CommandDefinition> All => commands.Values.Select(command => command.Value);

    /// <summary>The command with the longest name that begins the text.</summary>
    public CommandDefinition? Find(ReadOnlySpan<char> text)
    {
        for (var length = Math.Min(longestName, text.Length); length > 0; length--)
        {
            // "E;" is an error, but "EX;" is no E with a parameter.
            if (length == 1 && text.Length > 1 && char.IsAsciiLetter(text[0]))
                break;
            if (bySpan.TryGetValue(text[..length], out var command))
                return command.Value;
        }
        return null;
    }

    /// <summary>Whether longer names begin with this one and a space, as CI-V's "14 01" does.</summary>
    public bool HasSubCommands(string name) => stems.Contains(name);

    /// <summary>Finds every mistake now, so that decoding never meets one.</summary>
    public void CheckAll()
    {
        _ = All.ToList();
        var compiler = new TypeCompiler([Types]);
        foreach (var (name, node) in Types)
            compiler.Get(name, node);
    }
}
