namespace Binders;

/// <summary>What became of a body, in the order of the table's columns.</summary>
internal enum Outcome
{
    AsMeant,
    Refused,
    Wrong,
    ServerError,
}
