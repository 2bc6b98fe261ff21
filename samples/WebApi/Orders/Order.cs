namespace WebApi.Orders;

public sealed record Order(Guid Id, DateTimeOffset PlacedAt, NewOrder Details);
