namespace BaustatikFem;

/// <summary>
/// Code that must deal with every kind of <see cref="Load"/>. A new kind has to implement <see cref="Load.Accept"/>,
/// which needs a method here, so the build fails until every visitor handles it.
/// </summary>
internal interface ILoadVisitor
{
    void Visit(NodeLoad load);

    void Visit(ImposedDisplacement load);

    void Visit(PointLoad load);

    void Visit(LineLoad load);

    void Visit(SelfWeight load);

    void Visit(TemperatureLoad load);
}
