using System.Runtime.CompilerServices;
using AspNetValidation.Values;

namespace AspNetValidation.Schemas;

/// <summary>The schemas that attributes declare, made once for each type.</summary>
internal static class DeclaredSchemas
{
    private static readonly ConditionalWeakTable<Type, Schema> Known = [];

    public static Schema For(Type type) => Known.GetValue(type, static type => TypeFacts.IsFramework(type) || TypeFacts.IsFile(type)
        ? new Schema(type, [], [])
        : ReflectedSchema.Of(type));
}
