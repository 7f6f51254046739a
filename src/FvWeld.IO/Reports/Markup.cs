using System.Text;

namespace FvWeld.IO.Reports;

/// <summary>Keeps text as text in HTML and SVG.</summary>
internal static class Markup
{
    public static StringBuilder AppendText(this StringBuilder markup, string text)
    {
        foreach (char letter in text)
        {
            _ = letter switch
            {
                '&' => markup.Append("&amp;"),
                '<' => markup.Append("&lt;"),
                '>' => markup.Append("&gt;"),
                '"' => markup.Append("&quot;"),

                // XML has no way to write these at all.
                (< ' ' and not ('\n' or '\t')) or '\uFFFE' or '\uFFFF' => markup.Append(' '),
                _ => markup.Append(letter),
            };
        }

        return markup;
    }

    /// <summary>The text, cut short with an ellipsis if it is longer than <paramref name="letters"/>.</summary>
    public static string Shortened(string text, int letters) =>
        text.Length <= letters ? text : text[..(char.IsHighSurrogate(text[letters - 2]) ? letters - 2 : letters - 1)] + "…";
}
