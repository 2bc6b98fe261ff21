using AspNetValidation;
using WebApi.Common;

namespace WebApi.Orders;

/// <summary>Binds alike from JSON, from a form and from multipart.</summary>
public sealed record NewOrder(
    [Trim, IsEmail] string Email,
    Address ShipTo,
    [NotEmpty, Size(Max = 50)] List<OrderLine> Lines,
    [IsIn("standard", "express")] string Shipping = "standard",
    bool GiftWrap = false
) : IRequestBody<NewOrder>;
