using System.Globalization;

namespace CatSniffer.Protocol.Definitions;

/// <summary>A TOML value that knows where it stands, so that every mistake can name its file and line.</summary>
internal sealed class TomlNode(string file, int line, string key, object value)
{
    public string Key => key;

    public object Value => value;

    public OrderedDictionary<string, TomlNode> Table => value as OrderedDictionary<string, TomlNode> ?? throw Wrong("a table");

    public List<TomlNode> Items => value as List<TomlNode> ?? throw Wrong("a list in [ ]");

    public string Text => value as string ?? throw Wrong("text in quotes");

    public bool Flag => value as bool? ?? throw Wrong("true or false");

    public decimal Number => value as decimal? ?? throw Wrong("a number");

    /// <summary>Text, where a bare number is just as natural.</summary>
    public string Scalar => value is decimal number ? number.ToString(CultureInfo.InvariantCulture) : Text;

    public TomlNode? this[string name] => Table.GetValueOrDefault(name);

    public int Integer(int least, int most) =>
        decimal.IsInteger(Number) && Number >= least && Number <= most
            ? (int)Number
            : throw Wrong($"a whole number from {least} to {most}");

    public TomlNode Need(string name) => this[name] ?? throw Error($"'{key}' lacks the key '{name}'");

    public string[] Texts(string name) => this[name]?.Items.Select(item => item.Text).ToArray() ?? [];

    public void AllowOnly(string[] keys)
    {
        foreach (var (name, node) in Table)
        {
            if (!keys.Contains(name))
                throw node.Error($"unknown key '{name}'; the nearest known key is '{keys.MinBy(known => Spelling.Distance(known, name))}'");
        }
    }

    /// <summary>This table, with the keys that it lacks taken from another.</summary>
    public TomlNode Over(TomlNode basis, params string[] except)
    {
        var merged = new OrderedDictionary<string, TomlNode>(Table);
        foreach (var (name, node) in basis.Table)
        {
            if (!except.Contains(name))
                merged.TryAdd(name, node);
        }
        return new(file, line, key, merged);
    }

    public DialectException Error(string cause) => new($"{file}, line {line}: {cause}.");

    private DialectException Wrong(string expected) => Error($"'{key}' must be {expected}");
}
