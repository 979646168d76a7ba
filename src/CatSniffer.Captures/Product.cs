namespace CatSniffer.Captures;

public static class Product
{
    public static string NameAndVersion { get; } = $"CatSniffer {typeof(Product).Assembly.GetName().Version?.ToString(3)}";
}
