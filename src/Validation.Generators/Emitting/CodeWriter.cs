using System.Text;

namespace AspNetValidation.Generators.Emitting;

/// <summary>Indented lines, with the same line ends on every system.</summary>
internal sealed class CodeWriter(int depth)
{
    private readonly StringBuilder _text = new();

    public int Length => _text.Length;

    public void Line(string line = "") => _text.Append(' ', line.Length == 0 ? 0 : depth * 4).Append(line).Append('\n');

    public void Append(string lines) => _text.Append(lines);

    public void Block(string head, Action body)
    {
        Line(head);
        Line("{");
        depth++;
        body();
        depth--;
        Line("}");
    }

    /// <summary>The same, but nothing at all when the body writes nothing.</summary>
    public void BlockIfAny(string head, Action body)
    {
        var (start, isEmpty) = (Length, false);
        Block(head, () =>
        {
            var inside = Length;
            body();
            isEmpty = Length == inside;
        });
        _text.Length = isEmpty ? start : Length;
    }

    public override string ToString() => _text.ToString();
}
