using AspNetValidation.Generators.Symbols;

namespace AspNetValidation.Generators.Emitting;

/// <summary>Tells what generated code can name. A type with anything else is left to reflection, whole, so that no rule is lost.</summary>
internal sealed class Visibility(Compilation compilation)
{
    public bool CanName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanName(array.ElementType),
        IDynamicTypeSymbol => false,
        INamedTypeSymbol named => named is { TypeKind: not TypeKind.Error, IsFileLocal: false, IsAnonymousType: false } && CanUse(named.OriginalDefinition)
            && (named.IsUnboundGenericType || named.TypeArguments.All(CanName)) && (named.ContainingType is null || CanName(named.ContainingType)),
        _ => false,
    };

    public bool CanUse(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly)
        && !symbol.GetAttributes().Any(attribute => attribute.AttributeClass.Is("System", "ObsoleteAttribute") && attribute.ConstructorArguments.Length > 1 && attribute.ConstructorArguments[1].Value is true);

    public bool CanWrite(AttributeData attribute) => !Literals.HasErrors(attribute) && CanUse(attribute.AttributeConstructor!) && Literals.TypesIn(attribute).All(CanName);
}
