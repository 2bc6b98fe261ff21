using AspNetValidation.Generators.Emitting;

namespace AspNetValidation.Generators.Discovery;

/// <summary>A list that is equal by its items, so that the compiler can tell that nothing has changed.</summary>
internal sealed record SchemaSources(SchemaSource[] Items)
{
    public bool Equals(SchemaSources? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Length;
}
