namespace AspNetValidation.Values;

/// <summary>Marks the file types of the packages above this one: they are never read from text nor looked into.</summary>
internal interface IFileValue;
