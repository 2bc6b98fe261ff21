using Microsoft.AspNetCore.Mvc;

namespace Binders;

[ApiController]
public sealed class OurController : ControllerBase
{
    [HttpPost("/controller")]
    public IResult Post(OurOrder order) => Echo.Of(order);
}

[ApiController]
public sealed class BuiltInController : ControllerBase
{
    [HttpPost("/controller/json")]
    public IResult PostJson([FromBody] MvcOrder order) => Echo.Of(order);

    [HttpPost("/controller/form")]
    public IResult PostForm([FromForm] MvcOrder order) => Echo.Of(order);
}
