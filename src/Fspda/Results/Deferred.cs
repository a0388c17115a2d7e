using System.Collections;

namespace Fspda;

/// <summary>A list that is made when it is read and not kept, since one for every unit would not fit.</summary>
internal sealed class Deferred<T>(int count, Func<IReadOnlyList<T>> make) : IReadOnlyList<T>
{
    private WeakReference<IReadOnlyList<T>>? made;

    public int Count => count;

    private IReadOnlyList<T> Items
    {
        get
        {
            if (made is null || !made.TryGetTarget(out IReadOnlyList<T>? items))
            {
                made = new(items = make());
            }

            return items;
        }
    }

    public T this[int index] => Items[index];

    public IEnumerator<T> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
