namespace AspNetValidation.Binding;

/// <summary>Inputs that go to one target, in the order sent. They are linked, so sorting them into members allocates nothing.</summary>
internal struct Inputs
{
    private Input? _last;

    public Inputs(Input only) => Add(only);

    public Input? First { get; private set; }

    public int Count { get; private set; }

    /// <summary>Takes the input out of the list that it was in. That list may be being enumerated, and must not be used afterwards.</summary>
    public void Add(Input input)
    {
        input.Next = null;
        _last?.Next = input;
        _last = input;
        First ??= input;
        Count++;
    }

    public readonly Enumerator GetEnumerator() => new(First);

    internal struct Enumerator(Input? next)
    {
        public Input Current { get; private set; } = null!;

        public bool MoveNext()
        {
            if (next is null)
            {
                return false;
            }

            (Current, next) = (next, next.Next);
            return true;
        }
    }
}
