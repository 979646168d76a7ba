namespace CatSniffer.Protocol.Definitions;

/// <summary>Joins a dialect file, the files that it includes and the dialect that it extends.</summary>
internal static class DialectLoader
{
    // readText gives null for a file that does not exist. findParent gets the "extends" key and the dialect's own name.
    public static Dialect Load(string path, Func<string, string?> readText, Func<TomlNode, string, Dialect> findParent, bool isBuiltIn)
    {
        var root = TomlTree.Parse(
            path,
            readText(path) ?? throw new DialectException($"There is no dialect file '{path}'. Check the name.")
        );
        var header = root["dialect"] ?? throw root.Error("the file has no [dialect] table with a 'name'");
        var parent = header["extends"] is { } extends ? findParent(extends, header.Need("name").Text) : null;
        return new(new(header, root["advice"], parent?.Header), () =>
            Join([root, .. header["include"]?.Items.Select(Include) ?? []], header, parent)
        )
        {
            Base = !isBuiltIn || header["extension"]?.Flag == true ? parent : null,
        };

        TomlNode Include(TomlNode name)
        {
            var file = Path.Combine(Path.GetDirectoryName(path) ?? "", name.Text);
            return TomlTree.Parse(file, readText(file) ?? throw name.Error($"the included file '{name.Text}' does not exist"));
        }
    }

    private static CommandTable Join(TomlNode[] files, TomlNode header, Dialect? parent)
    {
        var commands = new OrderedDictionary<string, TomlNode>();
        var types = new Dictionary<string, TomlNode>();
        foreach (var file in files)
        {
            foreach (var (key, node) in file.Table)
            {
                if (key == "types")
                {
                    foreach (var (name, type) in node.Table)
                        AddOnce(types, name, type);
                }
                else if (key is not ("dialect" or "advice"))
                {
                    if (key.Length == 0 || key.Any(char.IsLower))
                        throw node.Error($"unknown table '{key}'; a command's name is in upper case");
                    AddOnce(commands, key, node);
                }
                else if (file != files[0])
                {
                    throw node.Error($"[{key}] belongs in the main file, not in an included one");
                }
            }
        }

        var inherited = new OrderedDictionary<string, TomlNode>(parent?.Table.Nodes ?? []);
        foreach (var removed in header["remove"]?.Items ?? [])
        {
            if (!inherited.Remove(removed.Text))
                throw removed.Error($"'remove' names {removed.Text}, which is not inherited");
        }
        foreach (var (name, node) in commands)
            inherited[name] = node;
        foreach (var (name, node) in parent?.Table.Types ?? [])
            types.TryAdd(name, node);
        return new(inherited, types);
    }

    private static void AddOnce(IDictionary<string, TomlNode> table, string name, TomlNode node)
    {
        if (!table.TryAdd(name, node))
            throw node.Error($"'{name}' is defined twice");
    }
}
