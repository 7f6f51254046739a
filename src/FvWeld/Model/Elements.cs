namespace FvWeld.Model;

/// <summary>The elements that the certificates of welded alloys list, a steel's first.</summary>
internal static class Elements
{
    public static (string Symbol, string Name)[] All { get; } =
    [
        ("C", "carbon"), ("Si", "silicon"), ("Mn", "manganese"), ("P", "phosphorus"), ("S", "sulphur"), ("Cr", "chromium"),
        ("Ni", "nickel"), ("Mo", "molybdenum"), ("Cu", "copper"), ("V", "vanadium"), ("Nb", "niobium"), ("Ti", "titanium"),
        ("Al", "aluminium"), ("B", "boron"), ("N", "nitrogen"), ("O", "oxygen"), ("H", "hydrogen"), ("Fe", "iron"), ("Co", "cobalt"),
        ("W", "tungsten"), ("Mg", "magnesium"), ("Zn", "zinc"), ("Zr", "zirconium"), ("Ag", "silver"), ("As", "arsenic"),
        ("Be", "beryllium"), ("Bi", "bismuth"), ("Ca", "calcium"), ("Cd", "cadmium"), ("Ce", "cerium"), ("Ga", "gallium"),
        ("Hf", "hafnium"), ("La", "lanthanum"), ("Li", "lithium"), ("Na", "sodium"), ("Nd", "neodymium"), ("Pb", "lead"),
        ("Pd", "palladium"), ("Re", "rhenium"), ("Ru", "ruthenium"), ("Sb", "antimony"), ("Sc", "scandium"), ("Se", "selenium"),
        ("Sn", "tin"), ("Sr", "strontium"), ("Ta", "tantalum"), ("Te", "tellurium"), ("Y", "yttrium"),
    ];

    public static string Listed => string.Join(", ", All.Select(element => element.Symbol));

    /// <summary>The symbol that a word stands for, as a symbol in any letter case or as a name; null if there is none.</summary>
    public static string? Meant(string word)
    {
        string name = word.ToLowerInvariant().Replace("sulfur", "sulphur").Replace("aluminum", "aluminium");
        return Array.Find(All, element => element.Name == name || element.Symbol.Equals(word, StringComparison.OrdinalIgnoreCase)).Symbol;
    }
}
