namespace AspNetValidation.Values;

/// <summary>How a value holds other values.</summary>
internal enum ValueShape
{
    Leaf,
    Object,
    List,
    Dictionary,
    Optional,
}
