using System.Text.Json.Nodes;
using AspNetValidation;

namespace Snippets.JsonSchemas;

public sealed class IsEvenAttribute : RuleAttribute<int>
{
    public override bool IsValid(int value) => value % 2 == 0;

    protected override void AddKeywords(JsonObject schema, Type type) => schema["multipleOf"] = 2;
}

public sealed record Pairing([IsEven] int Players);

internal static class Exporting
{
    public static JsonObject Export()
    {
        JsonObject schema = DeclarativeValidator.Default.GetJsonSchema<Pairing>();
        return schema;
    }
}
